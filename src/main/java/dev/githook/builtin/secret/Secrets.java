package dev.githook.builtin.secret;

import dev.githook.base.git.Revision;
import dev.githook.base.shell.Console;
import dev.githook.builtin.content.BuiltInCheck;
import dev.githook.builtin.content.Changes;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import dev.githook.builtin.content.Neighbours;
import dev.githook.builtin.content.RuleId;
import dev.githook.text.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Refuses secrets on added lines. It never prints one. */
public record Secrets(SecretSearch search) implements BuiltInCheck {
    @Override
    public void run(CheckRun run) throws IOException {
        Console console = run.context().console();
        List<SecretInFile> found = new ArrayList<>();
        for (FileVersion file : run.searchableFiles()) {
            String text = file.displayText();
            Verdicts verdicts = search.judge(file.path(), text);
            found.addAll(SecretInFile.of(file, text, verdicts.secrets()));
            if (console.isDebugging()) {
                explain(file, text, verdicts.passed(), console);
            }
        }
        if (found.isEmpty()) {
            return;
        }
        AllowedSecrets allowed = allowedIn(run.context().neighbours());
        found.removeIf(one -> allowed.allows(one.file().path(), one.secret()));
        for (SecretInFile one : onAddedLines(found, run.context().changes())) {
            one.pieces().forEach(run::conceal);
            run.refuse(
                    one.file(),
                    one.firstLine(),
                    new RuleId.Own(one.secret().category().ruleId),
                    one.secret().kind() + advice(one));
        }
    }

    /** A secret is added if any of its lines is. The secrets of one file must follow each other. */
    public static List<SecretInFile> onAddedLines(List<SecretInFile> secrets, Changes changes) throws IOException {
        List<FileVersion> files = new ArrayList<>();
        List<Integer> fileOfSecret = new ArrayList<>();
        for (SecretInFile secret : secrets) {
            if (files.isEmpty() || !secret.file().equals(files.get(files.size() - 1))) {
                files.add(secret.file());
            }
            fileOfSecret.add(files.size() - 1);
        }
        List<IntPredicate> changedLines = changes.changedLines(files);
        List<SecretInFile> added = new ArrayList<>();
        for (int i = 0; i < secrets.size(); i++) {
            if (secrets.get(i).isOnAny(changedLines.get(fileOfSecret.get(i)))) {
                added.add(secrets.get(i));
            }
        }
        return added;
    }

    /** The list that is staged, or that of the newest commit of a push. */
    private static AllowedSecrets allowedIn(Neighbours files) throws IOException {
        List<FileVersion> lists = files.find(AllowedSecrets.FILE::equals);
        return new AllowedSecrets(lists.isEmpty() ? "" : lists.get(0).displayText());
    }

    private static void explain(FileVersion file, String text, List<Verdicts.Passed> passed, Console console) {
        int countedUpTo = 0;
        int line = 1;
        for (Verdicts.Passed one : passed) {
            line += SecretInFile.lineBreaks(text, countedUpTo, one.value().start());
            countedUpTo = one.value().start();
            console.debug(Printable.line(file.path()) + ":" + line + ": no "
                    + one.value().kind() + ", but " + one.reason());
        }
    }

    private static String advice(SecretInFile found) {
        Revision revision = found.file().revision();
        if (revision.isCommit()) {
            return " in commit " + revision.name().substring(0, 7)
                    + "; remove it from that commit. If it is no secret, run"
                    + " mvn githook:allow-secrets \"-Dgithook.files=all\", or <exclude> the file";
        }
        // A comment would break a key.
        if (found.comment().isPresent() && found.secret().category() != Secret.Category.PRIVATE_KEY) {
            return "; remove it. If it is no secret, write \"" + found.comment().get() + "\" on the line above";
        }
        return "; remove it. If it is no secret, run mvn githook:allow-secrets, or <exclude> the file";
    }
}
