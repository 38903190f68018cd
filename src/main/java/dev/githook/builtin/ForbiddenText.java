package dev.githook.builtin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.builtin.content.BuiltInCheck;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import dev.githook.text.Lines;
import dev.githook.text.MeteredText;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Refuses added lines that match the pattern. Without a pattern, it refuses each of its files. */
record ForbiddenText(Optional<Pattern> pattern) implements BuiltInCheck {
    @Override
    public void run(CheckRun run) throws IOException {
        if (pattern.isEmpty()) {
            run.files().forEach(file -> run.refuse(file, "this file may not be committed"));
            return;
        }
        for (FileVersion file : run.readableFiles()) {
            search(file, pattern.get(), run);
        }
    }

    private static void search(FileVersion file, Pattern pattern, CheckRun run) throws IOException {
        boolean isBytes =
                file.text().map(text -> text.charset().equals(ISO_8859_1)).orElse(true);
        List<String> lines = Lines.split(file.textToSearch(), '\n');
        IntPredicate isChanged = run.context().changes().changedLines(file);
        for (int number = 1; number <= lines.size(); number++) {
            if (!isChanged.test(number)) {
                continue;
            }
            String line = lines.get(number - 1);
            if (line.endsWith("\r")) {
                line = line.substring(0, line.length() - 1);
            }
            if (isBytes) {
                // The line has one character for each byte, so a pattern with non-ASCII characters would not match it.
                line = new String(line.getBytes(ISO_8859_1), UTF_8);
            }
            try {
                Optional<String> found = find(pattern, line);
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
        Matcher match = pattern.matcher(new MeteredText(line + "\n"));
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
