package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.githook.base.project.GithookDirectory;
import dev.githook.base.shell.Console;
import dev.githook.builtin.content.Finding;
import dev.githook.builtin.content.RuleId;
import dev.githook.fixture.InRepo;
import dev.githook.fixture.Poms;
import dev.githook.install.QuickInstaller;
import dev.githook.plan.Plan;
import dev.githook.plan.PlanFile;
import dev.githook.plan.job.Hook;
import dev.githook.run.task.JobResult;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class JobResultsIT extends InRepo {
    private List<JobResult> resultsOf(String jobs) throws IOException {
        repo.install(Poms.hook("pre-commit", jobs));
        GithookDirectory githookDir = new QuickInstaller(repo).githookDir();
        Plan plan = PlanFile.read(githookDir.ownPlans().resolve(GithookDirectory.planName("pom.xml")));
        Console console = new Console(OutputStream.nullOutputStream(), false, Map.of());
        JobRun run = new JobRun(githookDir, console, Skips.ofGoal(Hook.PRE_COMMIT, Map.of("GITHOOK_SKIP", "off")));

        run.ofHook(List.of(plan), Hook.PRE_COMMIT, List.of(), "");

        return run.results();
    }

    private static Optional<JobResult.Cause.Kind> causeOf(JobResult result) {
        return result.cause().map(JobResult.Cause::kind);
    }

    @Test
    void everyJobHasOneResultInTheOrderOfThePom() throws IOException {
        repo.stage("a.txt", "a \n");

        List<JobResult> results = resultsOf(Poms.job("fine", "echo hello", "")
                + Poms.job("off", "true", "")
                + "<trailing-whitespace/><check-xml/>"
                + Poms.job("soft", "false", "<onFailure>warn</onFailure>")
                + Poms.job("hard", "false", "")
                + Poms.job("late", "true", ""));

        assertThat(results)
                .extracting(result -> result.job().id(), JobResult::status, JobResultsIT::causeOf)
                .containsExactly(
                        tuple("fine", JobResult.Status.PASSED, Optional.empty()),
                        tuple("off", JobResult.Status.SKIPPED, Optional.of(JobResult.Cause.Kind.RULED_OUT)),
                        tuple("trailing-whitespace", JobResult.Status.FIXED, Optional.empty()),
                        tuple("check-xml", JobResult.Status.SKIPPED, Optional.of(JobResult.Cause.Kind.NO_FILES)),
                        tuple("soft", JobResult.Status.WARNED, Optional.of(JobResult.Cause.Kind.EXIT_CODE)),
                        tuple("hard", JobResult.Status.FAILED, Optional.of(JobResult.Cause.Kind.EXIT_CODE)),
                        tuple("late", JobResult.Status.NOT_RUN, Optional.empty()));
        assertThat(results.get(0).output()).isEqualTo("hello");
        assertThat(results.get(2).changedFiles()).containsExactly("a.txt");
    }

    @Test
    void aResultHasMoreFindingsThanTheConsoleShows() throws IOException {
        repo.stage("a.txt", "TODO\n".repeat(300));

        JobResult result =
                resultsOf("<forbid-text><pattern>TODO</pattern></forbid-text>").get(0);

        assertThat(result.findings().kept())
                .hasSize(300)
                .endsWith(Finding.inFile(
                        "a.txt", 300, new RuleId.Own("forbid-text"), Finding.Severity.ERROR, "\"TODO\" is forbidden"));
    }
}
