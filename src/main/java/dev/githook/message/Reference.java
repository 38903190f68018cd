package dev.githook.message;

/**
 * A mention of an issue, such as {@code Closes acme/shop#12}.
 *
 * @param repository {@code acme/shop}, or empty for this repository
 * @param closes whether a closing keyword leads up to it
 */
public record Reference(String repository, String prefix, String issue, boolean closes) {
    public String text() {
        return repository + prefix + issue;
    }
}
