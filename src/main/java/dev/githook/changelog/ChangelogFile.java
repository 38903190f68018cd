package dev.githook.changelog;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.text.Encoding;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A changelog's text, taken apart at its version headings so that each part can be put back byte for byte. */
public final class ChangelogFile {
    private static final Pattern HEADING =
            Pattern.compile("(?:<a name=.*\\n)?#{1,3} [^\\d\\n]{0,40}?(\\d+\\.\\d+(?:\\.\\d+)?(?:-[0-9A-Za-z.]+)?)");

    /** The text from one version heading to the next. */
    record Section(Optional<Version> version, String text) {}

    private final Charset charset;
    private final String lineEnd;
    private final String preamble;
    private final List<Section> sections = new ArrayList<>();

    public ChangelogFile(Path file) throws IOException {
        byte[] bytes = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
        Charset marked = Encoding.marked(bytes).orElse(UTF_8);
        // Latin-1 gives back any bytes, whatever they were meant to be.
        this.charset = Arrays.equals(new String(bytes, marked).getBytes(marked), bytes) ? marked : ISO_8859_1;
        String text = bytes.length == 0 ? "# Changelog\n" : new String(bytes, charset);
        this.lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        List<Integer> starts = sectionStarts(text);
        this.preamble = text.substring(0, starts.get(0));
        for (int i = 0; i + 1 < starts.size(); i++) {
            String section = text.substring(starts.get(i), starts.get(i + 1));
            Matcher heading = HEADING.matcher(section);
            sections.add(
                    new Section(heading.lookingAt() ? Version.parse(heading.group(1)) : Optional.empty(), section));
        }
    }

    List<Section> sections() {
        return sections;
    }

    /** The text under a version's heading, with that heading. */
    public Optional<String> notesOf(Version version) {
        return sections.stream()
                .filter(section -> section.version()
                        .filter(found -> found.compareTo(version) == 0)
                        .isPresent())
                .map(section ->
                        DraftSection.withoutMark(asWritten(section.text())).strip() + "\n")
                .findFirst();
    }

    /** The file with new sections, newest first, above those of its own that are kept. */
    byte[] with(List<String> added, List<Section> kept) {
        StringBuilder out = new StringBuilder(preamble);
        if (!added.isEmpty() && !preamble.replace("\ufeff", "").isEmpty()) {
            out.append(lineEnd.repeat(preamble.endsWith(lineEnd + lineEnd) ? 0 : preamble.endsWith("\n") ? 1 : 2));
        }
        String fresh = String.join("\n", added) + (added.isEmpty() || kept.isEmpty() ? "" : "\n");
        out.append(fresh.replace("\n", lineEnd));
        kept.forEach(section -> out.append(section.text()));
        return out.toString().getBytes(charset);
    }

    /** A piece of the file as ordinary text with LF line ends. */
    String asWritten(String piece) {
        return piece.replace("\r\n", "\n");
    }

    /** In a file of unknown encoding, only ASCII is safe. */
    String encodable(String markdown) {
        return charset.equals(ISO_8859_1)
                ? markdown.codePoints()
                        .mapToObj(c -> c < 128 ? Character.toString(c) : "&#" + c + ";")
                        .collect(Collectors.joining())
                : markdown;
    }

    /** Where each section starts, and last where the text ends. */
    private static List<Integer> sectionStarts(String text) {
        Matcher frontMatter = Pattern.compile("(?s)\ufeff?(?:(---|\\+\\+\\+)\\r?\\n.*?\\n\\1[ \\t]*(?:\\r?\\n|$))?")
                .matcher(text);
        int body = frontMatter.lookingAt() ? frontMatter.end() : 0;
        List<MarkdownHeading> headings = MarkdownHeading.in(text, body);
        List<Integer> starts = new ArrayList<>();
        for (MarkdownHeading heading : headings) {
            if (HEADING.matcher(heading.line()).lookingAt()
                    || text.startsWith(DraftSection.MARK, nextLine(text, heading.start()))) {
                starts.add(heading.start());
            }
        }
        int firstHeading = headings.stream()
                .filter(heading -> heading.level() == 2)
                .mapToInt(MarkdownHeading::start)
                .findFirst()
                .orElse(-1);
        if (starts.isEmpty()) {
            // Without versions, new sections go above the first subheading, else under the title, else on top.
            starts.add(
                    firstHeading >= 0
                            ? firstHeading
                            : text.substring(body).stripLeading().matches("(?s)(# |.*?\\n===).*")
                                    ? text.length()
                                    : body);
        }
        if (starts.get(starts.size() - 1) < text.length()) {
            starts.add(text.length());
        }
        return starts;
    }

    private static int nextLine(String text, int at) {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end + 1;
    }
}
