package dev.githook.release.changelog;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.release.version.Version;
import dev.githook.text.Encoding;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A changelog's text, taken apart at its version headings so that each part can be put back byte for byte. */
public final class ChangelogFile {

    /** The text from one version heading to the next. */
    record Section(Optional<Version> version, Optional<HeadingParts> heading, String text) {
        private Section withText(String other) {
            return new Section(version, heading, other);
        }

        boolean isOf(Version other) {
            return version.isPresent() && version.get().compareTo(other) == 0;
        }
    }

    private final Charset charset;
    private final String lineEnd;
    private final String preamble;
    private final List<Section> sections = new ArrayList<>();

    private final Optional<UnreleasedNotes> unreleased;

    public ChangelogFile(Path file, Layout layout) throws IOException {
        this(Files.exists(file) ? Files.readAllBytes(file) : new byte[0], layout);
    }

    ChangelogFile(byte[] bytes, Layout layout) {
        this.charset = Encoding.forEditing(bytes);
        String text = bytes.length == 0 ? "# Changelog\n" : new String(bytes, charset);
        this.lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        // Skips a byte-order mark, and the metadata that a site generator wants between two lines of "---" or "+++".
        Matcher frontMatter = Pattern.compile("(?s)\ufeff?(?:(---|\\+\\+\\+)\\r?\\n.*?\\n\\1[ \\t]*(?:\\r?\\n|$))?")
                .matcher(text);
        int body = frontMatter.lookingAt() ? frontMatter.end() : 0;
        List<MarkdownHeading> headings = MarkdownHeading.in(text, body);
        // Each section by the index of its start. It gets its text once its end is known.
        NavigableMap<Integer, Section> starts = new TreeMap<>();
        for (MarkdownHeading heading : headings) {
            Optional<Version> version = layout.versionOf(heading);
            if (version.isPresent() || text.startsWith(DraftSection.MARK, nextLine(text, heading.start()))) {
                String name = version.map(Version::text).orElse(HeadingParts.UNRELEASED);
                starts.put(heading.start(), new Section(version, HeadingParts.parse(heading.line(), name), ""));
            }
        }
        this.unreleased = UnreleasedNotes.find(text, headings, starts.isEmpty() ? text.length() : starts.firstKey());
        if (starts.isEmpty()) {
            // The file has no release yet. What follows the place of the first one is kept as a section without a
            // version.
            starts.put(
                    unreleased.map(UnreleasedNotes::end).orElseGet(() -> placeOfFirstRelease(text, body, headings)),
                    new Section(Optional.empty(), Optional.empty(), ""));
        }
        this.preamble = text.substring(0, starts.firstKey());
        for (Map.Entry<Integer, Section> start : starts.entrySet()) {
            int end = Objects.requireNonNullElse(starts.higherKey(start.getKey()), text.length());
            if (start.getKey() < text.length()) {
                sections.add(start.getValue().withText(text.substring(start.getKey(), end)));
            }
        }
    }

    /** What people have written under "Unreleased". */
    String unreleasedNotes() {
        return unreleased
                .map(notes ->
                        withLf(preamble.substring(notes.start(), notes.end())).strip())
                .orElse("");
    }

    List<Section> sections() {
        return sections;
    }

    /** The text under a version's heading, with that heading. */
    public Optional<String> notesOf(Version version) {
        return sections.stream()
                .filter(section -> section.isOf(version))
                .map(section -> DraftSection.withoutMark(withLf(section.text())).strip() + "\n")
                .findFirst();
    }

    /** The section of this release, and those of any other release that the earlier file does not have. */
    String sectionsWrittenFor(Version release, ChangelogFile earlier) {
        return sections.stream()
                .filter(section -> section.isOf(release)
                        || section.version()
                                .filter(version -> earlier.notesOf(version).isEmpty())
                                .isPresent())
                .map(section -> withLf(section.text()))
                .collect(Collectors.joining());
    }

    /** The file with new sections, newest first, above those of its own that are kept. */
    byte[] with(List<String> added, List<Section> kept) {
        return assemble(preamble, added, kept).getBytes(charset);
    }

    /** Like {@link #with}, but also empties "Unreleased", whose notes have become part of the release. */
    byte[] withUnreleasedMoved(List<String> added, List<Section> kept, ReleaseHeading release) {
        String rest = unreleased
                .map(notes ->
                        preamble.substring(0, notes.start()) + lineEnd + lineEnd + preamble.substring(notes.end()))
                .orElse(preamble);
        return UnreleasedNotes.withLinks(assemble(rest, added, kept), release.version(), release.ref(), lineEnd)
                .getBytes(charset);
    }

    private String assemble(String preamble, List<String> added, List<Section> kept) {
        StringBuilder out = new StringBuilder(preamble);
        if (!added.isEmpty()) {
            out.append(lineEndsForBlankLineAfter(preamble));
            out.append(String.join("\n", added).replace("\n", lineEnd));
            if (!kept.isEmpty()) {
                out.append(lineEnd);
            }
        }
        kept.forEach(section -> out.append(section.text()));
        return out.toString();
    }

    /** The line endings that must be added so that a blank line separates the preamble from the first section. */
    private String lineEndsForBlankLineAfter(String preamble) {
        boolean hasText = !preamble.replace("\ufeff", "").isEmpty();
        if (!hasText || preamble.endsWith(lineEnd + lineEnd)) {
            return "";
        }
        return preamble.endsWith("\n") ? lineEnd : lineEnd + lineEnd;
    }

    /** A piece of the file as ordinary text with LF line ends. */
    String withLf(String piece) {
        return piece.replace("\r\n", "\n");
    }

    /** Writes characters outside ASCII as HTML entities if the file's encoding is unknown, since only ASCII is safe. */
    String encodable(String markdown) {
        // Encoding.forEditing gives Latin-1 for a file that is not Unicode.
        boolean isUnknown = charset.equals(ISO_8859_1);
        if (!isUnknown) {
            return markdown;
        }
        return markdown.codePoints()
                .mapToObj(c -> c < 128 ? Character.toString(c) : "&#" + c + ";")
                .collect(Collectors.joining());
    }

    /** Where the first release goes: above the first subheading, else at the end of a file with a title, else on top. */
    private static int placeOfFirstRelease(String text, int body, List<MarkdownHeading> headings) {
        for (MarkdownHeading heading : headings) {
            if (heading.level() == 2) {
                return heading.start();
            }
        }
        // A title is either "# Changelog" or a line that is underlined with "===".
        boolean hasTitle = text.substring(body).stripLeading().matches("(?s)(# |.*?\\n===).*");
        return hasTitle ? text.length() : body;
    }

    private static int nextLine(String text, int at) {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end + 1;
    }
}
