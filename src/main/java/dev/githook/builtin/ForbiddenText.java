package dev.githook.builtin;

import dev.githook.builtin.content.BuiltInCheck;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import dev.githook.text.Lines;
import dev.githook.text.MeteredText;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Refuses added lines that match the pattern. Without a pattern, it refuses each of its files. */
record ForbiddenText(Optional<Pattern> pattern) implements BuiltInCheck {
    /** A pattern such as {@code \w+Exception} reads a line once from each of its characters. This allows that for a long paragraph. */
    private static final long MOST_READS_FOR_RESTARTS = 100_000_000;

    /**
     * A search finds the same lines without a {@code .*} at the pattern's start. With it, the search reads the rest of the line
     * again from each character. The group keeps flags such as {@code (?i)}.
     */
    static ForbiddenText of(Optional<Pattern> written) {
        return new ForbiddenText(written.map(pattern ->
                Pattern.compile(pattern.pattern().replaceFirst("^(\\(\\?\\w+\\))?\\^?\\.\\*\\??+(?![+{])", "$1"))));
    }

    @Override
    public void run(CheckRun run) throws IOException {
        if (pattern.isEmpty()) {
            run.files().forEach(file -> run.refuse(file, "this file may not be committed"));
            return;
        }
        List<FileVersion> suspects = new ArrayList<>();
        for (FileVersion file : run.searchableFiles()) {
            if (mayMatch(pattern.get(), file)) {
                suspects.add(file);
            }
        }
        List<IntPredicate> changedLines = run.context().changes().changedLines(suspects);
        for (int i = 0; i < suspects.size(); i++) {
            search(suspects.get(i), changedLines.get(i), pattern.get(), run);
        }
    }

    /** Whether any line matches, old or new. Most files have no match, and then git need not be asked what is new. */
    private static boolean mayMatch(Pattern pattern, FileVersion file) throws IOException {
        try {
            for (String line : Lines.of(file.displayText())) {
                if (find(pattern, line).isPresent()) {
                    return true;
                }
            }
            return false;
        } catch (MeteredText.OverBudget | StackOverflowError tooManySteps) {
            return true; // That is an error only if the line is new.
        }
    }

    private static void search(FileVersion file, IntPredicate isChanged, Pattern pattern, CheckRun run)
            throws IOException {
        List<String> lines = Lines.of(file.displayText());
        for (int number = 1; number <= lines.size(); number++) {
            if (!isChanged.test(number)) {
                continue;
            }
            try {
                Optional<String> found = find(pattern, lines.get(number - 1));
                if (found.isPresent()) {
                    run.refuse(file, number, Printable.quoted(found.get()) + " is forbidden");
                }
            } catch (MeteredText.OverBudget | StackOverflowError e) {
                throw new UserError(
                        Printable.line(file.path()) + ":" + number + ": the pattern "
                                + Printable.quoted(pattern.pattern())
                                + " takes too many steps on this line. Make it simpler, or <exclude> the file",
                        e);
            }
        }
    }

    /** A match may go on into the line end, as in {@code TODO[^(]}. It may not start there, or {@code \s$} would match every line. */
    private static Optional<String> find(Pattern pattern, String line) {
        long forRestarts = Math.min(MOST_READS_FOR_RESTARTS, 4L * line.length() * line.length());
        Matcher match = pattern.matcher(new MeteredText(line + "\n", forRestarts));
        if (!match.find()) {
            return Optional.empty();
        }
        boolean matchesOnlyTheLineEnd = match.start() >= line.length() && match.end() != line.length();
        if (matchesOnlyTheLineEnd) {
            return Optional.empty();
        }
        return Optional.of(match.group().replace("\n", ""));
    }
}
