package dev.githook.run.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.builtin.content.Finding;
import dev.githook.builtin.content.Findings;
import dev.githook.builtin.content.RuleId;
import dev.githook.plan.job.Hook;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunResultsTest {
    private static final JobResult.Name JOB = new JobResult.Name("pom.xml", Hook.PRE_COMMIT, "lint");

    private static JobResult part(JobResult.Status status, String file) {
        Findings findings = new Findings();
        findings.add(Finding.inFile(
                file, 3, new RuleId.OfLinter("checkstyle", "TypeName"), Finding.Severity.ERROR, "bad\n= name"));
        findings.add(Finding.general(new RuleId.Own("secrets/token"), Finding.Severity.WARNING, "note"));
        findings.addDropped(Finding.Severity.ERROR, 2);
        JobResult.Cause cause = JobResult.Cause.error("in " + file, "detail");
        return new JobResult(
                JOB,
                status,
                Optional.of(cause),
                Duration.ofMillis(20),
                List.of(file),
                List.of(file),
                findings,
                "[" + file + "]");
    }

    @ParameterizedTest
    @CsvSource({"PASSED,FIXED,FIXED,b", "FAILED,NOT_RUN,FAILED,a", "PASSED,NOT_RUN,NOT_RUN,b", "WARNED,SKIPPED,WARNED,a"
    })
    void aJobThatWasSplitHasOneResult(
            JobResult.Status first, JobResult.Status second, JobResult.Status expected, String fileOfCause) {
        RunResults results = new RunResults();
        results.add(part(first, "a"));
        results.add(part(second, "b"));

        assertThat(results.all()).singleElement().satisfies(result -> {
            assertThat(result.status()).isEqualTo(expected);
            assertThat(result.cause().orElseThrow().summary()).isEqualTo("in " + fileOfCause);
            assertThat(result.duration()).isEqualTo(Duration.ofMillis(40));
            assertThat(result.files()).containsExactly("a", "b");
            assertThat(result.findings().count(Finding.Severity.ERROR)).isEqualTo(6);
            assertThat(result.output()).isEqualTo("[a]\n[b]");
        });
    }

    @Test
    void resultsReachMavensSideUnchanged(@TempDir Path temp) throws IOException {
        List<JobResult> results =
                List.of(part(JobResult.Status.FAILED, " gr\u00f6\u00dfe\n[job]"), JobResult.notRun(JOB, List.of()));

        ResultsFile.write(temp.resolve("results"), results);

        assertThat(ResultsFile.read(temp.resolve("results")))
                .usingRecursiveComparison()
                .isEqualTo(results);
    }
}
