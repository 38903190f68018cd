package dev.githook.check.secret;

import dev.githook.content.BuiltInCheck;
import dev.githook.content.CheckRun;
import dev.githook.content.FileVersion;
import dev.githook.content.TextFile;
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
            Optional<TextFile> text = file.text();
            List<Found> found = text.isPresent() ? find(file.name(), text.get().text()) : List.of();
            if (!found.isEmpty()) {
                report(file, text.orElseThrow(), found, run);
            }
        }
    }

    List<Found> find(String fileName, String text) {
        List<Found> found = PrivateKeys.in(text);
        if (!onlyKeys) {
            found.addAll(ProviderTokens.in(text));
            found.addAll(Passwords.in(fileName, text));
        }
        found.sort((one, other) -> one.index - other.index);
        return found;
    }

    private static void report(FileVersion file, TextFile text, List<Found> secrets, CheckRun run) {
        IntPredicate isChanged = run.context().changes().changedLines(file);
        List<String> lines = Lines.of(text.text());
        int line = 1;
        int counted = 0;
        int reported = 0;
        for (Found secret : secrets) {
            for (; counted < secret.index(); counted++) {
                line += text.text().charAt(counted) == '\n' ? 1 : 0;
            }
            boolean isAllowed = lines.get(line - 1).contains("githook:allow")
                    || lines.get(line - 1).contains("gitleaks:allow");
            // A key that is replaced keeps its first line.
            boolean isNew = isChanged.test(line)
                    || (secret.kind().equals(PrivateKeys.KIND)
                            && (isChanged.test(line + 1) || isChanged.test(line + 2)));
            if (isNew && !isAllowed && line != reported) {
                reported = line;
                run.refuse(
                        file,
                        line,
                        secret.kind()
                                + (file.commit().isEmpty()
                                        ? "; remove it"
                                        : " in commit " + file.commit().substring(0, 7)
                                                + "; remove it from that commit")
                                + ", or add githook:allow to the line if it is not secret");
            }
        }
    }
}
