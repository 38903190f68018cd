package dev.githook.run.validate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.git.Commit;
import dev.githook.base.git.Git;
import dev.githook.base.git.GitConfig;
import dev.githook.base.git.Repository;
import dev.githook.message.Cleanup;
import dev.githook.message.Draft;
import dev.githook.message.Linter;
import dev.githook.message.Verdict;
import dev.githook.message.VerdictText;
import dev.githook.run.commits.CommitMessageCheck;
import dev.githook.run.commits.RangeCheck;
import dev.githook.text.Palette;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Checks a text, a file or commits on request. */
public record Validation(Linter linter, Optional<Path> reportFile, Reporter reporter, Output output) {
    /** Where the lines of a verdict go. */
    @FunctionalInterface
    public interface Output {
        void print(String line, boolean isError);
    }

    public void ofText(String message) throws IOException {
        ofDraft(Draft.of(message.getBytes(UTF_8), UTF_8, Cleanup.WHITESPACE));
    }

    /** {@code git} tells how comments are marked, and the encoding. */
    public void ofFile(Path file, Git git) throws IOException {
        ofDraft(CommitMessageCheck.read(file, GitConfig.read(git), true));
    }

    /** Without {@code from}, only the commit {@code to} is checked. */
    public void ofCommits(Repository repository, String from, String to) throws IOException {
        List<String> lines = new ArrayList<>();
        RangeCheck check = new RangeCheck(repository, linter, lines::add, Palette.PLAIN);
        try (VerdictReport report = new VerdictReport(reportFile, System.getenv())) {
            BiConsumer<Commit, Verdict> record = (commit, verdict) -> report.add(Optional.of(commit), verdict);
            if (from.isEmpty()) {
                check.single(to, record);
            } else {
                check.range(from, to, record);
            }
            report.complete();
        }
        lines.forEach(line -> output.print(line, !check.passed()));
        if (!check.passed()) {
            throw rejection(check.summary());
        }
        reporter.info(check.summary());
    }

    private void ofDraft(Draft draft) throws IOException {
        Verdict verdict = draft.judge(linter, "");
        try (VerdictReport report = new VerdictReport(reportFile, System.getenv())) {
            report.add(Optional.empty(), verdict);
            report.complete();
        }
        if (!verdict.problems().isEmpty()) {
            VerdictText.of(verdict, Palette.PLAIN).forEach(line -> output.print(line, verdict.rejects()));
        }
        if (verdict.rejects()) {
            throw rejection("commit message rejected");
        }
        reporter.info(verdict.ignored() ? "the message is empty or exempt from the rules" : "the message passes");
    }

    private UserError rejection(String reason) {
        String help = linter.policy().helpUrl();
        return new UserError(reason + (help.isEmpty() ? "" : ". Help: " + help));
    }
}
