package dev.githook.release.changelog;

import dev.githook.release.version.Version;
import dev.githook.text.UserError;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** How tags spell versions: text around <code>{version}</code>. */
public record TagFormat(List<String> patterns) {
    public static final String VERSION = "{version}";

    /** The team's own format, or if that is empty the three usual ones. */
    public static TagFormat of(String configured, String artifactId) {
        if (configured.isEmpty()) {
            return new TagFormat(List.of("v" + VERSION, VERSION, artifactId + "-" + VERSION));
        }
        if (!configured.contains(VERSION) || configured.startsWith("-")) {
            throw new UserError(
                    "a tag format has " + VERSION + " in it and does not start with \"-\", as in v" + VERSION);
        }
        return new TagFormat(List.of(configured));
    }

    /** Whether a tag has the name of a component before its version, as "tool-1.2.3" and "libs/tool/v2" do. */
    public static boolean isTagOf(String component, String tag) {
        return tag.contains(component) && tag.matches("(.*/)?" + Pattern.quote(component) + "[-_/@]v?\\d.*");
    }

    public boolean isDefault() {
        return patterns.size() > 1;
    }

    public Optional<Version> versionOf(String tag) {
        return patterns.stream()
                .flatMap(pattern -> versionOf(tag, pattern).stream())
                .findFirst();
    }

    /** The tag for a version, in the style of the one before it. */
    public String tagFor(Version version, Optional<Tag> previous) {
        return patterns.stream()
                .filter(pattern ->
                        previous.flatMap(tag -> versionOf(tag.name(), pattern)).isPresent())
                .findFirst()
                .orElse(patterns.get(0))
                .replace(VERSION, version.text());
    }

    private static Optional<Version> versionOf(String tag, String pattern) {
        String before = pattern.substring(0, pattern.indexOf(VERSION));
        String after = pattern.substring(before.length() + VERSION.length());
        if (!tag.startsWith(before) || !tag.substring(before.length()).endsWith(after)) {
            return Optional.empty();
        }
        // "2024-01-31" is a date.
        return Version.parse(tag.substring(before.length(), tag.length() - after.length()))
                .filter(version ->
                        version.numbers().size() > 1 || !version.suffix().matches("[-_]\\d.*|\\w.*"));
    }
}
