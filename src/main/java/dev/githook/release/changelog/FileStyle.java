package dev.githook.release.changelog;

import dev.githook.release.version.Version;
import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a new section look like those that a changelog has, whichever tool or person wrote them. */
record FileStyle(List<ChangelogFile.Section> sections) {
    /**
     * A release heading in any style, such as {@code ## [v1.2.0](https://host/compare) (2024-01-31)} or
     * {@code # Version 1.2.0 - 2024-01-31}.
     */
    private static final Pattern HEADING = Pattern.compile("(?m)^(?<marks>#{1,3}) +"
            + "(?<before>[^\\d\\[\\n]*)" // "Version "
            + "(?<open>\\[[^\\d\\n]*)?" // "[v"
            + "\\d[\\w.+-]*]?" // "1.2.0]"
            + "(?<link>\\(\\S+\\))?" // "(https://host/compare)"
            + "(?:(?<gap>[^\\w\\n]+?)(?<date>\\d{4}-\\d\\d-\\d\\d)(?<close>\\)?))?"); // " (2024-01-31)"
    /**
     * The heading that the built-in template writes: "## [1.2.0](link) (date)" or "## 1.2.0 (date)". Group 1 is the link with
     * its parentheses, and group 2 is the date.
     */
    private static final Pattern OWN_HEADING = Pattern.compile("## \\[?[^\\]\\s]+(?:](\\(\\S+\\)))? \\((.*)\\)");
    /** A heading such as "### Features". Group 1 is its words, without a comment or an emoji before them. */
    private static final Pattern SUBHEADING =
            Pattern.compile("(?m)^### (?:<!--.*?-->)?[^\\p{L}\\n]*(\\p{L}[\\p{L} ]*?)\\r?$");

    /** Restyles the heading, the subheadings and the bullets of a section that the built-in template wrote. */
    String apply(String section, String version) {
        List<String> lines = new ArrayList<>(Lines.of(section));
        Optional<Version> parsed = Version.parse(version);
        Matcher own = OWN_HEADING.matcher(lines.get(0));
        if (parsed.isPresent() && own.matches()) {
            sample(parsed.get())
                    .ifPresent(sample -> lines.set(
                            0, heading(sample, parsed.get(), Objects.toString(own.group(1), ""), own.group(2))));
        }
        boolean usesHyphens = usesHyphensAsBullets();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.startsWith("### ")) {
                lines.set(i, subheading(line));
            } else if (usesHyphens && line.startsWith("* ")) {
                lines.set(i, "-" + line.substring(1));
            }
        }
        return String.join("\n", lines) + "\n";
    }

    private boolean usesHyphensAsBullets() {
        String newest = released().findFirst().map(ChangelogFile.Section::text).orElse("");
        return newest.contains("\n- ") && !newest.contains("\n* ");
    }

    private static String heading(Matcher sample, Version version, String link, String date) {
        return marksLike(sample, version) + " " + sample.group("before") + versionLike(sample, version, link)
                + dateLike(sample, date);
    }

    /** In the style of standard-version, whose headings have links, "###" is only for a patch release. */
    private static String marksLike(Matcher sample, Version version) {
        String marks = sample.group("marks");
        if (marks.length() == 3 && !isPatch(version) && hasLink(sample)) {
            return "##";
        }
        return marks;
    }

    private static String versionLike(Matcher sample, Version version, String link) {
        String open = Objects.toString(sample.group("open"), "");
        // A first release has no link, because there is nothing to compare it with. So a sample such as
        // "## 1.0.0 (2024-01-31)" does not mean that later releases go without one.
        boolean hasBareDate =
                sample.group("date") != null && sample.group("close").isEmpty();
        boolean mayBeFirstRelease = open.isEmpty() && sample.group("before").isEmpty() && !hasBareDate;
        if (!hasLink(sample) && !mayBeFirstRelease) {
            return open.isEmpty() ? version.text() : open + version + "]"; // "1.2.0" or "[1.2.0]"
        }
        if (link.isEmpty()) {
            return open.replace("[", "") + version; // Brackets without a link would stay visible.
        }
        return (open.isEmpty() ? "[" : open) + version + "]" + link;
    }

    private static String dateLike(Matcher sample, String date) {
        if (sample.group("date") == null) {
            return " (" + date + ")";
        }
        return sample.group("gap") + date + sample.group("close");
    }

    private static boolean hasLink(Matcher heading) {
        return heading.group("link") != null;
    }

    /**
     * The heading to imitate, which is usually the newest. But standard-version gives a patch release a smaller heading
     * than other releases, so among headings with links, the newest of the same kind is preferred.
     */
    private Optional<Matcher> sample(Version version) {
        Optional<Matcher> newest = released()
                .map(section -> HEADING.matcher(section.text()))
                .findFirst()
                .filter(Matcher::find);
        if (newest.isEmpty()) {
            return Optional.empty();
        }
        Optional<Matcher> sameKind = released()
                .filter(section -> isPatch(section.version().orElseThrow()) == isPatch(version))
                .map(section -> HEADING.matcher(section.text()))
                .filter(Matcher::find)
                .findFirst();
        if (sameKind.isPresent() && hasLink(sameKind.get()) && hasLink(newest.get())) {
            return sameKind;
        }
        // A match that spans lines, or is far down in the section, is some other heading that has a number.
        return newest.filter(found -> !found.group("before").contains("\r") && found.start() < 200);
    }

    private String subheading(String line) {
        return released()
                .flatMap(section -> SUBHEADING.matcher(section.text()).results())
                .filter(found -> found.group(1).equalsIgnoreCase(line.substring("### ".length())))
                .map(found -> found.group().strip())
                .findFirst()
                .orElse(line);
    }

    private Stream<ChangelogFile.Section> released() {
        return sections.stream()
                .filter(section ->
                        section.version().isPresent() && !section.text().contains(DraftSection.MARK));
    }

    private static boolean isPatch(Version version) {
        return version.number(2) != 0;
    }
}
