package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.NeedsLinux;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Running;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@NeedsLinux
class CancelledBuiltInJobIT extends InRepo {
    private void prepareHangingFilter(String fields) {
        repo.install(Poms.hook(
                "pre-commit", "<end-of-file-fixer/><trailing-whitespace>" + fields + "</trailing-whitespace>"));
        repo.write("a.txt", "old\n").record("feat: start").write(".gitattributes", "*.cfg filter=f\n");
        repo.stage("a.txt", "a").stage("b.cfg", "b \n");
        // Only the hook's own calls hang, and not those of "git commit".
        repo.git(
                "config",
                "filter.f.clean",
                "[ -z \"$GITHOOK_WORK_TREE\" ] || { echo $$ >../filter; exec sleep 300; }; cat");
    }

    private void assertAllIsAsItWas() {
        Running.until(() -> !repo.has(".git/githook/journal"));
        assertThat(List.of(repo.show(":a.txt"), repo.read("a.txt"), repo.show(":b.cfg"), repo.read("b.cfg")))
                .containsExactly("a", "a", "b \n", "b \n");
        assertThat(repo.has(".git/index.lock")).isFalse();
        assertThat(ProcessHandle.of(Long.parseLong(repo.read("../filter").strip()))
                        .flatMap(process -> process.info().command()))
                .isEmpty();
    }

    @Test
    void aTimeoutEndsAFilter() {
        prepareHangingFilter("<timeout>3</timeout>");

        repo.commit("feat: x").fails().says("timeout of 3s");

        assertAllIsAsItWas();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-q", "-a"})
    void controlCIsNoMereWarning(String option) {
        prepareHangingFilter("<onFailure>warn</onFailure>");
        Running commit = repo.start("setsid", "env", "--default-signal", "git", "commit", option, "-m", "feat: x");
        Running.until(() -> repo.has("../filter"));

        repo.run("bash", "-c", "kill -INT -- -" + commit.process().pid()).succeeds();

        commit.await().fails();
        assertAllIsAsItWas();
    }

    @Test
    void aTimeoutEndsAPatternThatRunsAway() {
        repo.install(Poms.hook(
                "pre-commit", "<branch-name><pattern>(.*a){30}x</pattern><timeout>1</timeout></branch-name>"));

        repo.git("switch", "-c", "a".repeat(90)).commit("feat: x").fails().says("timeout of 1s");
    }
}
