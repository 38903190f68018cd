package dev.githook.release.changelog;

/** A release with the name and the ref that its heading gets. */
record ReleaseHeading(Release release, String version, String ref) {
    boolean isDraft() {
        return ref.equals("HEAD");
    }
}
