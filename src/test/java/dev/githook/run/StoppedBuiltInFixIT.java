package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A built-in job's fix is in both the index and the file, or in neither. */
@NeedsPosix
class StoppedBuiltInFixIT extends InRepo {
    private void commitWith(String laterJob) {
        repo.write("same.txt", "s\n")
                .install(Poms.hook(
                        "pre-commit",
                        "<trailing-whitespace/>" + Poms.job("later", laterJob + " # {files}", "<glob>*.x</glob>")));
        repo.record("feat: start")
                .stage("a.txt", "a \n")
                .stage("same.txt", "s \n")
                .stage("c.x", "c\n");
        repo.commit("feat: x").fails();
    }

    private List<String> indexAndFiles() {
        return List.of(repo.show(":a.txt"), repo.read("a.txt"), repo.show(":same.txt"), repo.read("same.txt"));
    }

    private Outcome nextHook(String... options) {
        return repo.with("GITHOOK_SKIP", "pre-commit")
                .commit("bad message", options)
                .fails();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-q", "-a"})
    void theHookAfterAKillUndoesIt(String option) {
        commitWith("kill -9 $PPID");
        repo.write(".a.txt.1f.githook-tmp", "half a dra");

        nextHook(option).says("recovered");

        assertThat(indexAndFiles()).containsExactly("a \n", "a \n", "s \n", "s \n");
        assertThat(repo.ask("ls-files", "--others")).isEmpty();
    }

    @Test
    void theFilesGetItIfItWasCommittedSinceTheKill() {
        commitWith("kill -9 $PPID");
        repo.gitWithoutHooks("commit", "-m", "feat: past the hooks");

        nextHook();

        assertThat(indexAndFiles()).containsExactly("a\n", "a\n", "s\n", "s\n");
    }

    @Test
    void aFileThatWasEditedSinceTheKillStays() {
        commitWith("kill -9 $PPID");
        repo.write("a.txt", "since\n");

        nextHook();

        assertThat(indexAndFiles()).containsExactly("a \n", "since\n", "s \n", "s \n");
    }

    @Test
    void whatWasStagedMeanwhileStays() {
        commitWith("echo since >a.txt; git add a.txt; false");

        assertThat(indexAndFiles()).containsExactly("since\n", "since\n", "s \n", "s \n");
    }

    @Test
    void aSaveStopsItForAllFiles() {
        repo.install(Poms.hook(
                "pre-commit",
                Poms.job("editor", "echo saved >>a.txt", "<glob>*.x</glob>")
                        + "<trailing-whitespace><onFailure>warn</onFailure></trailing-whitespace>"
                        + Poms.job("lint", "true {files}", "<glob>a.txt</glob>")));

        repo.stage("a.txt", "a \n")
                .stage("same.txt", "s \n")
                .stage("c.x", "c\n")
                .commit("feat: x")
                .fails()
                .says("a.txt was saved");

        assertThat(indexAndFiles()).containsExactly("a \n", "a \nsaved\n", "s \n", "s \n");
    }
}
