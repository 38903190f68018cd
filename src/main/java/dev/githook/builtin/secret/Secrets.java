package dev.githook.builtin.secret;

import dev.githook.builtin.content.BuiltInCheck;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import dev.githook.text.Lines;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Refuses secrets on added lines. It never prints one. */
public record Secrets(boolean onlyKeys) implements BuiltInCheck {

    /** A secret at an index of a text, and what kind it is. */
    record Found(int index, String kind) {}

    @Override
    public void run(CheckRun run) throws IOException {
        for (FileVersion file : run.readableFiles()) {
            String text = file.textToSearch();
            List<Found> found = find(file.path(), text);
            if (!found.isEmpty()) {
                report(file, text, found, run);
            }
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

    /** Each line is looked at once, however many secrets it has. */
    private static void report(FileVersion file, String text, List<Found> secrets, CheckRun run) {
        IntPredicate isChanged = run.context().changes().changedLines(file);
        List<String> lines = Lines.of(text);
        int line = 1;
        int counted = 0;
        int judged = 0;
        for (Found secret : secrets) {
            for (; counted < secret.index(); counted++) {
                line += text.charAt(counted) == '\n' ? 1 : 0;
            }
            // A key that is replaced keeps its first line.
            boolean isKey = secret.kind().equals(PrivateKeys.KIND);
            if (line == judged
                    || !(isChanged.test(line) || (isKey && (isChanged.test(line + 1) || isChanged.test(line + 2))))) {
                continue;
            }
            judged = line;
            String above = line > 1 ? lines.get(line - 2) : "";
            if (!AllowComment.allows(lines.get(line - 1), above)) {
                // A comment would not reach a commit that is made already.
                Optional<String> comment = isKey || !file.commit().isEmpty()
                        ? Optional.empty()
                        : AllowComment.above(file.name(), lines.get(line - 1), above);
                run.refuse(file, line, secret.kind() + advice(file, comment));
            }
        }
    }

    private static String advice(FileVersion file, Optional<String> comment) {
        return (file.commit().isEmpty()
                        ? "; remove it"
                        : " in commit " + file.commit().substring(0, 7) + "; remove it from that commit")
                + ". If it is no secret, "
                + comment.map(text -> "write \"" + text + "\" on the line above, or ")
                        .orElse("")
                + "add the file to the job's <exclude>";
    }
}
