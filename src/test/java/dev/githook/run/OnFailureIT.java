package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OnFailureIT extends InRepo {
    private Outcome commit(String run, String onFailure) {
        repo.install(Poms.hook(
                "pre-commit",
                Poms.job("first", "echo first >>a.txt", "")
                        + Poms.job("second", run, "<onFailure>" + onFailure + "</onFailure>")
                        + Poms.job("third", "cp a.txt ../seen", "")));
        return repo.stage("a.txt", "a\n").write("a.txt", "mine\na\n").commit("feat: x");
    }

    @Test
    void warnShowsTheFailureAndCommitsNoneOfItsChanges() {
        commit("echo half >>a.txt; git add a.txt; echo too long; false", "warn")
                .succeeds()
                .says("warning second", "too long");

        assertThat(List.of(repo.show("HEAD:a.txt"), repo.read("a.txt"), repo.read("../seen"), repo.saved()))
                .containsExactly("a\nfirst\n", "mine\na\nfirst\n", "a\nfirst\n", "a\nfirst\nhalf\n");
    }

    @Test
    void continueRunsTheOtherJobsAndThenFails() {
        commit("echo half >>a.txt; false", "continue").fails().says("failed  second", "ok      third");

        assertThat(List.of(repo.show(":a.txt"), repo.read("a.txt"), repo.read("../seen")))
                .containsExactly("a\n", "mine\na\n", "a\nfirst\n");
    }

    @Test
    void retryServesAFixerThatFailsAfterItsFix() {
        commit("grep -q fixed a.txt || { echo fixed >>a.txt; false; }", "retry")
                .succeeds()
                .says("fixed   second");

        assertThat(repo.show("HEAD:a.txt")).isEqualTo("a\nfirst\nfixed\n");
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "echo again >>a.txt, 2"})
    void retryRunsOnceMoreAtMostAndOnlyAfterAChange(String change, int runs) {
        commit("printf x >>../runs; " + change + "; false", "retry").fails();

        assertThat(List.of(repo.read("../runs"), repo.read("a.txt"))).containsExactly("x".repeat(runs), "mine\na\n");
    }
}
