package dev.githook.release.changelog;

import dev.githook.release.version.Version;
import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a new section look like those that a changelog has, whichever tool or person wrote them. */
record FileStyle(List<ChangelogFile.Section> sections) {
    /** A heading such as "### Features". Group 1 is its words, without a comment or an emoji before them. */
    private static final Pattern SUBHEADING =
            Pattern.compile("(?m)^### (?:<!--.*?-->)?[^\\p{L}\\n]*(\\p{L}[\\p{L} ]*?)\\r?$");

    /** Restyles the heading, the subheadings and the bullets of a section that the built-in template wrote. */
    String apply(String section, String version) {
        List<String> lines = new ArrayList<>(Lines.of(section));
        Optional<Version> parsed = Version.parse(version);
        Optional<HeadingParts> own = HeadingParts.parse(lines.get(0), version);
        if (parsed.isPresent() && own.isPresent()) {
            sample(parsed.get()).ifPresent(sample -> lines.set(0, heading(sample, parsed.get(), own.get())));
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

    /** A heading that looks like the sample, with the link and the date of {@code own}. */
    private static String heading(HeadingParts sample, Version version, HeadingParts own) {
        String date =
                own.date().map(day -> sample.date().orElse(day).on(day.day())).orElse("");
        return marksLike(sample, version) + " " + sample.before() + versionLike(sample, version, own.link()) + date
                + sample.closingMarkup();
    }

    /** In the style of standard-version, whose headings have links, "###" is only for a patch release. */
    private static String marksLike(HeadingParts sample, Version version) {
        if (sample.marks().length() == 3 && !isPatch(version) && sample.link().isPresent()) {
            return "##";
        }
        return sample.marks();
    }

    private static String versionLike(HeadingParts sample, Version version, Optional<String> link) {
        // A first release has no link, because there is nothing to compare it with. So a sample such as
        // "## 1.0.0 (2024-01-31)" does not mean that later releases go without one.
        boolean hasBareDate =
                sample.date().filter(date -> date.close().isEmpty()).isPresent();
        boolean mayBeFirstRelease =
                sample.bracket().isEmpty() && sample.before().isEmpty() && !hasBareDate;
        if (sample.link().isEmpty() && !mayBeFirstRelease) {
            return sample.bracket().map(open -> open + version + "]").orElse(version.text());
        }

        String open = sample.bracket().orElse("[");
        if (link.isEmpty()) {
            return open.substring(1) + version; // Brackets without a link would stay visible.
        }
        return open + version + "]" + link.get();
    }

    /**
     * The heading to imitate, which is usually the newest. But standard-version gives a patch release a smaller heading
     * than other releases, so among headings with links, the newest of the same kind is preferred.
     */
    private Optional<HeadingParts> sample(Version version) {
        // A heading that somebody has prepared for this very release may lack its date, so it comes last.
        List<ChangelogFile.Section> candidates = released()
                .sorted(Comparator.comparing(section -> section.isOf(version)))
                .toList();
        Optional<HeadingParts> newest = candidates.stream().findFirst().flatMap(ChangelogFile.Section::heading);
        if (newest.isEmpty() || newest.get().link().isEmpty()) {
            return newest;
        }
        return candidates.stream()
                .filter(section -> isPatch(section.version().orElseThrow()) == isPatch(version))
                .findFirst()
                .flatMap(ChangelogFile.Section::heading)
                .filter(sameKind -> sameKind.link().isPresent())
                .or(() -> newest);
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
