package dev.githook.builtin.secret;

import dev.githook.builtin.content.BuiltInCheck;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import dev.githook.builtin.content.RuleId;
import dev.githook.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Refuses secrets on added lines. It never prints one. */
public record Secrets(boolean onlyKeys) implements BuiltInCheck {

    enum Category {
        PRIVATE_KEY("secrets/private-key"),
        TOKEN("secrets/token"),
        PASSWORD("secrets/password");

        private final String ruleId;

        Category(String ruleId) {
            this.ruleId = ruleId;
        }
    }

    /** A secret at an index of a text. {@code kind} names it for the user, as in "GitHub token". */
    record Found(int index, Category category, String kind, String value) {
        /** The pieces that would give the secret away. A key has several lines, of which a job may print just one. */
        List<String> pieces() {
            if (category != Category.PRIVATE_KEY) {
                return List.of(value);
            }
            return Pattern.compile("[A-Za-z0-9+/]{16,}+")
                    .matcher(value)
                    .results()
                    .map(MatchResult::group)
                    .toList();
        }
    }

    @Override
    public void run(CheckRun run) throws IOException {
        List<FileVersion> suspects = new ArrayList<>();
        List<List<Found>> secretsOfSuspects = new ArrayList<>();
        for (FileVersion file : run.readableFiles()) {
            List<Found> found = find(file.path(), file.textToSearch());
            if (!found.isEmpty()) {
                suspects.add(file);
                secretsOfSuspects.add(found);
            }
        }
        List<IntPredicate> changedLines = run.context().changes().changedLines(suspects);
        for (int i = 0; i < suspects.size(); i++) {
            report(suspects.get(i), secretsOfSuspects.get(i), changedLines.get(i), run);
        }
    }

    List<Found> find(String path, String text) {
        List<Found> found = PrivateKeys.in(text);
        if (!onlyKeys) {
            found.addAll(ProviderTokens.in(text));
            found.addAll(Passwords.in(path, text));
        }
        found.sort((one, other) -> one.index - other.index);
        return found;
    }

    /** A line gets one finding, however many secrets it has. */
    private static void report(FileVersion file, List<Found> secrets, IntPredicate isChanged, CheckRun run)
            throws IOException {
        String text = file.textToSearch();
        List<String> lines = Lines.of(text);
        int line = 1;
        int countedUpTo = 0;
        int lastRefusedLine = 0;
        for (Found secret : secrets) {
            for (; countedUpTo < secret.index(); countedUpTo++) {
                if (text.charAt(countedUpTo) == '\n') {
                    line++;
                }
            }
            if (!isNew(secret, line, isChanged) || AllowComment.allows(lines.get(line - 1), lineAbove(lines, line))) {
                continue;
            }
            secret.pieces().forEach(run::conceal);
            if (line != lastRefusedLine) {
                lastRefusedLine = line;
                refuse(file, lines, line, secret, run);
            }
        }
    }

    /** A private key that is replaced keeps its BEGIN line, so a change in the next two lines counts too. */
    private static boolean isNew(Found secret, int line, IntPredicate isChanged) {
        if (isChanged.test(line)) {
            return true;
        }
        return secret.category() == Category.PRIVATE_KEY && (isChanged.test(line + 1) || isChanged.test(line + 2));
    }

    private static String lineAbove(List<String> lines, int line) {
        return line > 1 ? lines.get(line - 2) : "";
    }

    private static void refuse(FileVersion file, List<String> lines, int line, Found secret, CheckRun run) {
        // A comment would break a key, and would not reach a commit that is made already.
        Optional<String> comment = Optional.empty();
        if (secret.category() != Category.PRIVATE_KEY && file.revision().isIndex()) {
            comment = AllowComment.above(file.name(), lines.get(line - 1), lineAbove(lines, line));
        }
        run.refuse(file, line, new RuleId.Own(secret.category().ruleId), secret.kind() + advice(file, comment));
    }

    private static String advice(FileVersion file, Optional<String> comment) {
        String removal = "; remove it";
        if (file.revision().isCommit()) {
            removal = " in commit " + file.revision().name().substring(0, 7) + "; remove it from that commit";
        }
        String allowing = comment.map(text -> "write \"" + text + "\" on the line above, or ")
                .orElse("");
        return removal + ". If it is no secret, " + allowing + "add the file to the job's <exclude>";
    }
}
