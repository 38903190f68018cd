package dev.githook.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.files.Disk;
import dev.githook.git.Commit;
import dev.githook.git.Git;
import dev.githook.git.GitConfig;
import dev.githook.maven.config.Site;
import dev.githook.message.Cleanup;
import dev.githook.message.Draft;
import dev.githook.message.Linter;
import dev.githook.message.Verdict;
import dev.githook.message.VerdictText;
import dev.githook.run.check.MessageFile;
import dev.githook.run.check.RangeCheck;
import dev.githook.text.Palette;
import dev.githook.text.UserError;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Checks a commit message: a text, a file, a range of commits, or else HEAD. It works without a POM. */
@Mojo(name = "validate-commit-msg", requiresProject = false, aggregator = true, threadSafe = true)
public class ValidateCommitMsgMojo extends PlanningMojo {
    /** A message to check, such as the title of a pull request. */
    @Parameter(property = "githook.message")
    private String message;

    /** A message file to check. Comments and the diff of "git commit -v" are cut as git cuts them. */
    @Parameter(property = "githook.file")
    private String file;

    /** Check the commits after this revision, which is itself left out. */
    @Parameter(property = "githook.from")
    private String from;

    /** The last commit of the range; HEAD by default. Without "from", this one commit is checked. */
    @Parameter(property = "githook.to")
    private String to;

    /** The preset to use in place of the configured one: angular (also called conventional) or angular-strict. */
    @Parameter(property = "githook.preset")
    private String preset;

    /** A file to write the verdicts to as JSON, whether or not they pass. */
    @Parameter(property = "githook.report")
    private String report;

    @Override
    void run() throws IOException {
        boolean hasText = message != null || session.getUserProperties().containsKey("githook.message");
        boolean hasFile = !option("file", file).isEmpty();
        boolean hasCommits =
                !option("from", from).isEmpty() || !option("to", to).isEmpty();
        if (Stream.of(hasText, hasFile, hasCommits).filter(given -> given).count() > 1) {
            throw new UserError("give only one of githook.message, githook.file and githook.from or githook.to");
        }
        if ("".equals(session.getUserProperties().getProperty("githook.from"))) {
            throw new UserError(
                    "githook.from is empty, most likely from a variable that is not set; give a revision, or leave it out to check HEAD");
        }
        Linter linter = messages(new Site(Disk.parent(pom()), pom())).linter(option("preset", preset));
        String reportFile = option("report", report);
        try (VerdictReport verdicts = new VerdictReport(
                reportFile.isEmpty() ? Optional.empty() : Optional.of(path(reportFile)), System.getenv())) {
            String failure = hasText || hasFile
                    ? checkDraft(hasText ? typed() : saved(), linter, verdicts)
                    : checkCommits(linter, verdicts);
            verdicts.complete();
            if (!failure.isEmpty()) {
                String help = linter.policy().helpUrl();
                throw new UserError(failure + (help.isEmpty() ? "" : ". Help: " + help));
            }
        }
    }

    private Draft typed() {
        return Draft.of(option("message", message).getBytes(UTF_8), UTF_8, Cleanup.WHITESPACE);
    }

    private Draft saved() throws IOException {
        return MessageFile.read(
                path(option("file", file)), GitConfig.read(new Git(Disk.parent(pom()), System.getenv())), true);
    }

    /** Returns why the goal fails, or the empty string. */
    private String checkDraft(Draft draft, Linter linter, VerdictReport verdicts) {
        Verdict verdict = draft.judge(linter, "");
        verdicts.add(Optional.empty(), verdict);
        if (!verdict.problems().isEmpty()) {
            VerdictText.of(verdict, Palette.PLAIN).forEach(verdict.rejects() ? getLog()::error : getLog()::warn);
        }
        if (!verdict.rejects()) {
            reporter().info(verdict.ignored() ? "the message is empty or exempt from the rules" : "the message passes");
        }
        return verdict.rejects() ? "commit message rejected" : "";
    }

    private String checkCommits(Linter linter, VerdictReport verdicts) throws IOException {
        List<String> lines = new ArrayList<>();
        RangeCheck check = new RangeCheck(recovered().repository(), linter, lines::add, Palette.PLAIN);
        String tip = option("to", to).isEmpty() ? "HEAD" : option("to", to);
        BiConsumer<Commit, Verdict> record = (commit, verdict) -> verdicts.add(Optional.of(commit), verdict);
        if (option("from", from).isEmpty()) {
            check.single(tip, record);
        } else {
            check.range(option("from", from), tip, record);
        }
        lines.forEach(check.passed() ? getLog()::warn : getLog()::error);
        if (check.passed()) {
            reporter().info(check.summary());
        }
        return check.passed() ? "" : check.summary();
    }
}
