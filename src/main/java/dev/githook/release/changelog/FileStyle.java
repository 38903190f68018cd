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
    private static final Pattern HEADING = Pattern.compile(
            "(?m)^(?<marks>#{1,3}) +(?<before>[^\\d\\[\\n]*)(?<open>\\[[^\\d\\n]*)?\\d[\\w.+-]*]?(?<link>\\(\\S+\\))?(?:(?<gap>[^\\w\\n]+?)(?<date>\\d{4}-\\d\\d-\\d\\d)(?<close>\\)?))?");
    private static final Pattern OWN_HEADING = Pattern.compile("## \\[?[^\\]\\s]+(?:](\\(\\S+\\)))? \\((.*)\\)");
    private static final Pattern SUBHEADING =
            Pattern.compile("(?m)^### (?:<!--.*?-->)?[^\\p{L}\\n]*(\\p{L}[\\p{L} ]*?)\\r?$");

    /** {@code section} is from the built-in template. */
    String apply(String section, String version) {
        List<String> lines = new ArrayList<>(Lines.of(section));
        Optional<Version> parsed = Version.parse(version);
        Matcher own = OWN_HEADING.matcher(lines.get(0));
        if (parsed.isPresent() && own.matches()) {
            sample(parsed.get())
                    .ifPresent(sample -> lines.set(
                            0, heading(sample, parsed.get(), Objects.toString(own.group(1), ""), own.group(2))));
        }
        boolean usesHyphens = released()
                .findFirst()
                .filter(newest ->
                        newest.text().contains("\n- ") && !newest.text().contains("\n* "))
                .isPresent();
        lines.replaceAll(line -> line.startsWith("### ")
                ? subheading(line)
                : usesHyphens && line.startsWith("* ") ? "-" + line.substring(1) : line);
        return String.join("\n", lines) + "\n";
    }

    private String heading(Matcher sample, Version version, String link, String date) {
        String open = Objects.toString(sample.group("open"), "");
        String marks = sample.group("marks");
        // The first release has nothing to compare with, so its heading does not show whether others get a link.
        boolean isLinked = sample.group("link") != null
                || (open.isEmpty() && sample.group("before").isEmpty() && !"".equals(sample.group("close")));
        String name = isLinked
                ? link.isEmpty()
                        ? open.replace("[", "") + version
                        : (open.isEmpty() ? "[" : open) + version + "]" + link
                : open + version + (open.isEmpty() ? "" : "]");
        return (marks.length() == 3 && !isPatch(version) && sample.group("link") != null ? "##" : marks) + " "
                + sample.group("before") + name
                + (sample.group("date") == null
                        ? " (" + date + ")"
                        : sample.group("gap") + date + sample.group("close"));
    }

    /** standard-version gives a patch release a smaller heading than the others. */
    private Optional<Matcher> sample(Version version) {
        Optional<Matcher> newest = released()
                .map(section -> HEADING.matcher(section.text()))
                .findFirst()
                .filter(Matcher::find);
        return released()
                .filter(section -> isPatch(section.version().orElseThrow()) == isPatch(version))
                .map(section -> HEADING.matcher(section.text()))
                .filter(Matcher::find)
                .findFirst()
                .filter(alike ->
                        newest.filter(found -> found.group("link") != null).isPresent() && alike.group("link") != null)
                .or(() -> newest.filter(found -> !found.group("before").contains("\r") && found.start() < 200));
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
