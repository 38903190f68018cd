package dev.githook.release.changelog;

import dev.githook.base.files.Fingerprint;
import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A section that was written before its release. A comment under its heading tells how far it goes and whether it has
 * been edited since: an untouched one is written anew, and an edited one only gains the entries that are new.
 */
record DraftSection(String text) {
    static final String MARK = "<!-- githook: unreleased";

    private static final Pattern MARK_LINE = Pattern.compile("(?m)^" + MARK + ", up to ([0-9a-f]+), (\\w+) -->\n");

    /** An entry with a commit id, such as "* add a flag (abc1234)". Group 1 is the id, which may be a link. */
    private static final Pattern COMMIT = Pattern.compile("(?m)^[*-] .*\\(\\[?([0-9a-f]{7})[\\])]");

    static String marked(String section, String newestCommit) {
        return marked(section, newestCommit, Fingerprint.of(section.strip()));
    }

    static String markedAsEdited(String section, String newestCommit) {
        return marked(section, newestCommit, "edited");
    }

    private static String marked(String section, String newestCommit, String fingerprint) {
        int secondLine = section.indexOf('\n') + 1;
        return section.substring(0, secondLine) + MARK + ", up to " + newestCommit + ", " + fingerprint + " -->\n"
                + section.substring(secondLine);
    }

    static String withoutMark(String section) {
        return MARK_LINE.matcher(section).replaceFirst("");
    }

    boolean isMarked() {
        return newestCommit().isPresent();
    }

    Optional<String> newestCommit() {
        Matcher mark = MARK_LINE.matcher(text);
        return mark.find() ? Optional.of(mark.group(1)) : Optional.empty();
    }

    boolean isEdited() {
        Matcher mark = MARK_LINE.matcher(text);
        return !mark.find()
                || !mark.group(2).equals(Fingerprint.of(withoutMark(text).strip()));
    }

    /** The short ids of the commits that its entries stand for. */
    List<String> commits() {
        return COMMIT.matcher(text)
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList();
    }

    /**
     * This section with notes that were written by hand above its own entries. An entry that they hold already is
     * dropped.
     */
    String withNotesFirst(String notes) {
        if (notes.isEmpty()) {
            return text;
        }
        Set<String> known = Lines.of(notes).stream().map(DraftSection::wordsOf).collect(Collectors.toSet());
        String newLines = Lines.of(text).stream()
                .filter(line -> !COMMIT.matcher(line).find() || !known.contains(wordsOf(line)))
                .collect(Collectors.joining("\n"));
        String withoutEmptySubheadings = newLines.replaceAll("(?m)(?<=\n)### .*\n*(?=### |\\z)", "");
        return new DraftSection(Lines.first(text) + "\n\n" + notes).withEntriesOf(withoutEmptySubheadings);
    }

    private static String wordsOf(String entry) {
        return entry.replaceFirst("\\(\\[?[0-9a-f]{7}\\b.*", "")
                .replaceAll("\\P{L}", "")
                .toLowerCase(Locale.ROOT);
    }

    /** This section with the entries of {@code news} added under their subheadings. */
    String withEntriesOf(String news) {
        return insertEntries(linesWithoutMark(), Lines.of(news));
    }

    /** Like {@link #withEntriesOf}, but also takes the heading. {@code ownWords} of the old heading stay in it. */
    String withHeadingAndEntriesOf(String news, String ownWords) {
        List<String> lines = linesWithoutMark();
        List<String> newLines = Lines.of(news);
        String heading = newLines.get(0);
        if (!heading.contains(ownWords)) {
            heading += " " + ownWords;
        }
        boolean startsWithAnchor = lines.get(0).startsWith("<a name=") && lines.size() > 1;
        lines.set(startsWithAnchor ? 1 : 0, heading);
        return insertEntries(lines, newLines);
    }

    private List<String> linesWithoutMark() {
        return new ArrayList<>(Lines.of(withoutMark(text).strip()));
    }

    private static String insertEntries(List<String> lines, List<String> newLines) {
        int at = lines.size();
        for (String line : newLines.subList(1, newLines.size())) {
            if (line.startsWith("#")) {
                if (!lines.contains(line)) {
                    lines.addAll(List.of("", line, ""));
                }
                at = lines.indexOf(line) + 1;
                if (at < lines.size() && lines.get(at).isEmpty()) {
                    at++;
                }
            } else if (!line.isEmpty()) {
                lines.add(at++, line);
            }
        }
        return String.join("\n", lines) + "\n";
    }
}
