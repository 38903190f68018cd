package dev.githook.run.commits;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.git.GitConfig;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.shell.Console;
import dev.githook.message.Cleanup;
import dev.githook.message.Draft;
import dev.githook.message.Linter;
import dev.githook.message.Verdict;
import dev.githook.message.VerdictText;
import dev.githook.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;

/** The check in the {@code commit-msg} hook. */
public record CommitMessageCheck(GithookDirectory githookDir, Console console) {
    public boolean admits(Path file, Linter linter) throws IOException {
        Map<String, String> environment = githookDir.repository().git().environment();
        GitConfig config = GitConfig.ofHook(githookDir.repository().git());
        // Git sets GIT_EDITOR to ":" for the hook when it opens no editor, as with -m.
        boolean edited = !":".equals(environment.get("GIT_EDITOR"));
        Draft draft = read(file, config, edited);
        String author = environment.getOrDefault("GIT_AUTHOR_NAME", "") + " <"
                + environment.getOrDefault("GIT_AUTHOR_EMAIL", "") + ">";
        Verdict verdict = draft.judge(linter, author);
        if (verdict.problems().isEmpty()) {
            return true;
        }
        console.info(verdict.rejects() ? "commit message rejected\n" : "commit message accepted, with a warning\n");
        console.print(String.join("\n", VerdictText.of(verdict, console.palette())));
        if (verdict.rejects()) {
            if (!linter.policy().helpUrl().isEmpty()) {
                console.print("  help:  " + Printable.line(linter.policy().helpUrl()));
            }
            save(file, draft, config.commitEncoding());
            console.print(RetryAdvice.advice(githookDir));
        }
        return !verdict.rejects();
    }

    private void save(Path file, Draft draft, Charset encoding) throws IOException {
        Files.createDirectories(githookDir.own());
        if (draft.cutShort() || draft.text().indexOf('\ufffd') >= 0) {
            // The text was not read or decoded completely, so the original bytes are saved.
            Files.copy(file, githookDir.rejectedMessage(), StandardCopyOption.REPLACE_EXISTING);
        } else {
            Files.write(
                    githookDir.rejectedMessage(),
                    (draft.text() + "\n").getBytes(encoding.canEncode() ? encoding : UTF_8));
        }
    }

    /** Reads a message the way git is about to. {@code edited} tells whether git opened an editor on the file, and so will drop its comments. */
    public static Draft read(Path file, GitConfig config, boolean edited) throws IOException {
        Cleanup cleanup = new Cleanup(
                config.get("commit.cleanup", "default"),
                config.get("core.commentChar", "#"),
                config.get("core.commentString", ""),
                edited);
        try (InputStream in = Files.newInputStream(file)) {
            return Draft.of(in.readNBytes(Draft.READ_LIMIT), config.commitEncoding(), cleanup);
        }
    }
}
