package dev.githook.plan.job;

import dev.githook.base.shell.Quoting;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;

/**
 * Makes {@code ! grep ...} stop a job like any other failing command. The shell's {@code -e} ignores a negated command,
 * so {@code || false} is added to it. That leaves its exit code as it is, in a condition too.
 */
final class NegatedCommands {
    private static final Set<String> BEFORE_A_COMMAND = Set.of("then", "do", "else", "{");
    private static final Set<String> COMPOUND_COMMANDS = Set.of("for", "case", "while", "until", "if", "select", "{");

    private final String text;
    private final StringBuilder out = new StringBuilder();
    private final Quoting quoting = new Quoting();
    private final Deque<String> hereDocuments = new ArrayDeque<>();
    private int at;
    private boolean isAtCommand = true;
    private boolean inBackticks;

    /** How many parentheses were open where the present negated command began; -1 outside of one. */
    private int negatedAtDepth = -1;

    private NegatedCommands(String text) {
        this.text = text;
    }

    static String failing(String text) {
        return text.contains("! ") ? new NegatedCommands(text).rewrite() : text;
    }

    private String rewrite() {
        while (at < text.length()) {
            char c = text.charAt(at);
            inBackticks ^= c == '`' && quoting.isPlain();
            boolean isPlain = quoting.isPlain() && !inBackticks;
            boolean endsLine = c == '\n' && (isPlain || quoting.isInComment());
            if (isPlain) {
                readPlain(c);
            }
            quoting.read(text, at++);
            out.append(c);
            if (endsLine) {
                copyHereDocuments();
            }
        }
        return out.toString();
    }

    private void readPlain(char c) {
        boolean startsWord = !Character.isWhitespace(c) && (at == 0 || " \t\n;".indexOf(text.charAt(at - 1)) >= 0);
        if (c == '\n' || c == ';' || (c == '#' && startsWord)) {
            String before = text.substring(0, at).stripTrailing();
            if (!before.endsWith("|") && !before.endsWith("&&")) {
                endCommand();
                isAtCommand = true;
            }
        } else if (c == ')') {
            endCommand();
        } else if (text.startsWith("<<", at) && !text.startsWith("<<<", at) && !text.startsWith("<", at - 1)) {
            hereDocuments.add(wordAt(at + (text.startsWith("<<-", at) ? 3 : 2)).replaceAll("['\"\\\\]", ""));
        } else if (text.startsWith("||", at)
                || (c == '&' && "<>|".indexOf(text.charAt(Math.max(0, at - 1))) < 0 && !text.startsWith("&>", at))) {
            if (negatedAtDepth == quoting.depth()) {
                negatedAtDepth = -1;
            }
        } else if (isAtCommand && startsWord) {
            String next = wordAt(at + 1);
            if (wordAt(at).equals("!")
                    && negatedAtDepth < 0
                    && !next.startsWith("-")
                    && !COMPOUND_COMMANDS.contains(next)) {
                negatedAtDepth = quoting.depth();
            }
            isAtCommand = BEFORE_A_COMMAND.contains(wordAt(at));
        }
    }

    private void endCommand() {
        if (negatedAtDepth == quoting.depth()) {
            out.append(" || false ");
            negatedAtDepth = -1;
        }
    }

    private void copyHereDocuments() {
        while (!hereDocuments.isEmpty() && at < text.length()) {
            int lineEnd = text.indexOf('\n', at);
            int end = lineEnd < 0 ? text.length() : lineEnd + 1;
            if (text.substring(at, end).strip().equals(hereDocuments.peek())) {
                hereDocuments.remove();
            }
            out.append(text, at, end);
            at = end;
        }
    }

    /** The first word at or after an index. */
    private String wordAt(int index) {
        String rest = text.substring(Math.min(index, text.length())).stripLeading();
        int end = 0;
        while (end < rest.length() && " \t\n;|)".indexOf(rest.charAt(end)) < 0) {
            end++;
        }
        return rest.substring(0, end);
    }
}
