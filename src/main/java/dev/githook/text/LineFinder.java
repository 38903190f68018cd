package dev.githook.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds a line of one text in another version of that text. White space and line breaks do not count, so the line is
 * found after a formatter has indented it, split it or joined it with others. If it stands in several places, the text
 * around it decides.
 */
public final class LineFinder {
    /** How many characters before and after a line are compared at first. That is about one line of code. */
    private static final int NEAR = 40;

    /** The same, for places that are alike within {@link #NEAR}. */
    private static final int FAR = 1000;

    /** The lines that one line has become. They are counted from 1, and {@code last} is one of them. */
    public record Range(int first, int last) {
        public boolean contains(int line) {
            return first <= line && line <= last;
        }
    }

    /** A place where the line stands in the other text. The offset is one in the squeezed text. */
    private record Candidate(int offset, Range lines) {}

    private final SqueezedText from;
    private final SqueezedText to;

    public LineFinder(String from, String to) {
        this.from = new SqueezedText(from);
        this.to = new SqueezedText(to);
    }

    /** Where a line of the first text is in the second. Nothing if more than its white space has changed. */
    public Optional<Range> find(int line) {
        if (line < 1 || line > from.lineCount()) {
            return Optional.empty();
        }
        String content = from.line(line);
        int start = from.startOf(line);
        List<Candidate> candidates = content.isEmpty() ? blankLines() : occurrencesOf(content);
        Comparator<Candidate> byFit = Comparator.comparingInt((Candidate candidate) -> fit(line, candidate, NEAR))
                .thenComparingInt(candidate -> fit(line, candidate, FAR))
                .thenComparingInt(candidate -> -Math.abs(candidate.offset() - start))
                .thenComparingInt(candidate -> -Math.abs(candidate.lines().first() - line));
        return candidates.stream().max(byFit).map(Candidate::lines);
    }

    private List<Candidate> occurrencesOf(String content) {
        List<Candidate> candidates = new ArrayList<>();
        for (int at = to.text.indexOf(content); at >= 0; at = to.text.indexOf(content, at + 1)) {
            int end = at + content.length();
            if (!to.isInsideWord(at) && !to.isInsideWord(end)) {
                candidates.add(new Candidate(at, new Range(to.lineAt(at), to.lineAt(end - 1))));
            }
        }
        return candidates;
    }

    private List<Candidate> blankLines() {
        List<Candidate> candidates = new ArrayList<>();
        for (int line = 1; line <= to.lineCount(); line++) {
            if (to.line(line).isEmpty()) {
                candidates.add(new Candidate(to.startOf(line), new Range(line, line)));
            }
        }
        return candidates;
    }

    /**
     * How well the text around a candidate agrees with the text around the line. The text before it counts double. If a method
     * is added that ends like the one before it, the same text follows both ends, but only one has the old start.
     */
    private int fit(int line, Candidate candidate, int reach) {
        int start = from.startOf(line);
        int length = from.startOf(line + 1) - start;
        int before = 0;
        while (before < reach && isSameAt(start - before - 1, candidate.offset() - before - 1)) {
            before++;
        }
        int after = 0;
        while (after < reach && isSameAt(start + length + after, candidate.offset() + length + after)) {
            after++;
        }
        return 2 * before + after;
    }

    private boolean isSameAt(int inFrom, int inTo) {
        return from.text.regionMatches(inFrom, to.text, inTo, 1);
    }

    /** A text without its white space, which knows where its lines and words were. */
    private static final class SqueezedText {
        final String text;

        /** The offset of each line, and then the length of the text. */
        private final int[] lineStarts;

        /** The offsets of the characters that go on with a word. */
        private final BitSet insideWords = new BitSet();

        SqueezedText(String original) {
            List<String> lines = Lines.split(original, '\n');
            StringBuilder squeezed = new StringBuilder();
            lineStarts = new int[lines.size() + 1];
            for (int i = 0; i < lines.size(); i++) {
                char previous = ' ';
                for (char c : lines.get(i).toCharArray()) {
                    if (Character.isJavaIdentifierPart(c) && Character.isJavaIdentifierPart(previous)) {
                        insideWords.set(squeezed.length());
                    }
                    if (!Character.isWhitespace(c)) {
                        squeezed.append(c);
                    }
                    previous = c;
                }
                lineStarts[i + 1] = squeezed.length();
            }
            text = squeezed.toString();
        }

        int lineCount() {
            return lineStarts.length - 1;
        }

        int startOf(int line) {
            return lineStarts[line - 1];
        }

        String line(int line) {
            return text.substring(lineStarts[line - 1], lineStarts[line]);
        }

        boolean isInsideWord(int offset) {
            return insideWords.get(offset);
        }

        /** The line that has the character at this offset. */
        int lineAt(int offset) {
            int index = Arrays.binarySearch(lineStarts, offset);
            int line = index >= 0 ? index + 1 : -index - 1;
            while (lineStarts[line] <= offset) {
                line++; // A blank line starts at the same offset as the line after it.
            }
            return line;
        }
    }
}
