package dev.githook.message;

import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Splits a message into header, body and footer, in time linear in its length. */
public final class Parser {
    private static final String NOTE = "BREAKING CHANGE:";

    private final @Nullable UserPattern headerPattern;
    private final References references;

    /** An empty {@code headerPattern} stands for {@code type(scope)!: subject}. */
    public Parser(String headerPattern, List<String> issuePrefixes) {
        this.headerPattern = headerPattern.isEmpty() ? null : new UserPattern(headerPattern);
        this.references = new References(issuePrefixes);
    }

    public Message parse(String text) {
        List<String> lines = withoutOuterBlanks(Lines.of(text));
        lines = lines.isEmpty() ? List.of("") : List.copyOf(lines);
        int footerLine = 1;
        while (footerLine < lines.size() && !startsFooter(lines, footerLine)) {
            footerLine++;
        }
        List<Reference> mentioned = new ArrayList<>();
        for (String line : lines) {
            mentioned.addAll(references.in(line));
        }
        return new Message(
                lines,
                header(lines.get(0)),
                join(lines.subList(1, footerLine)),
                join(lines.subList(footerLine, lines.size())),
                footerLine,
                notes(lines, footerLine),
                List.copyOf(mentioned));
    }

    public Header header(String line) {
        if (headerPattern == null) {
            return Header.conventional(line);
        }
        Optional<Matcher> found = headerPattern.find(line);
        if (found.isEmpty()) {
            return Header.unparsed(line);
        }
        Matcher match = found.get();
        String subject = headerPattern.group(match, "subject");
        return new Header(
                line,
                true,
                headerPattern.group(match, "type"),
                headerPattern.group(match, "scope"),
                !headerPattern.group(match, "breaking").isEmpty()
                        || hasBreakingMark(line, headerPattern.group(match, "type"), subject),
                subject.stripLeading());
    }

    /** A pattern may allow the "!" after the type or the scope without giving it a group. */
    private static boolean hasBreakingMark(String line, String type, String subject) {
        String start = line.substring(0, line.lastIndexOf(subject));
        return start.contains("!:") || start.contains(")!") || (!type.isEmpty() && start.contains(type + "!"));
    }

    private boolean startsFooter(List<String> lines, int index) {
        String line = lines.get(index);
        return noteStart(line) >= 0
                || Trailers.isTrailer(line)
                || references.isTrailer(line, lines.get(index - 1).isEmpty());
    }

    private List<String> notes(List<String> lines, int footerLine) {
        List<String> notes = new ArrayList<>();
        for (int i = footerLine; i < lines.size(); i++) {
            int start = noteStart(lines.get(i));
            if (start >= 0) {
                List<String> note = new ArrayList<>(List.of(lines.get(i).substring(start)));
                for (int next = i + 1; next < lines.size() && !startsFooter(lines, next); next++) {
                    note.add(lines.get(next));
                }
                notes.add(String.join("\n", note).strip());
            }
        }
        return List.copyOf(notes);
    }

    /** Where the text of a breaking note starts in the line, or -1. Squash merges put a bullet before the note. */
    private static int noteStart(String line) {
        int at = 0;
        if (line.startsWith("* ")) {
            at = line.length() - line.substring(1).stripLeading().length();
        }
        boolean isNote = line.regionMatches(true, at, NOTE, 0, NOTE.length())
                || line.regionMatches(true, at, "BREAKING-CHANGE:", 0, NOTE.length());
        return isNote ? at + NOTE.length() : -1;
    }

    private static String join(List<String> lines) {
        return String.join("\n", withoutOuterBlanks(lines));
    }

    private static List<String> withoutOuterBlanks(List<String> lines) {
        int start = 0;
        int end = lines.size();
        while (start < end && lines.get(start).isBlank()) {
            start++;
        }
        while (end > start && lines.get(end - 1).isBlank()) {
            end--;
        }
        return lines.subList(start, end);
    }
}
