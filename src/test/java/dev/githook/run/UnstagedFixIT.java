package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.Poms;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnstagedFixIT extends InRepo {
    private static final String LEAVES =
            "<a><glob>*.txt</glob><run>cd /; for f in {files:absolute}; do t=$(tr a A &lt;\"$f\"); echo \"$t\" >\"$f\"; done</run><onChange>leave</onChange></a>";

    @ParameterizedTest
    @ValueSource(strings = {"", "mine\n"})
    void aFixThatIsLeftStaysOutOfTheCommit(String unstaged) {
        repo.install("<hooks><pre-commit>" + LEAVES
                + "<b><glob>*.txt</glob><run>true</run><onChange>leave</onChange></b></pre-commit></hooks>");
        repo.stage("x y.txt", "a\n1\n2\n").write("x y.txt", "a\n1\n2\n" + unstaged);

        repo.commit("feat: x").succeeds().says("job a changed x y.txt; that is not in the commit");

        assertThat(List.of(repo.show("HEAD:x y.txt"), repo.show(":x y.txt"), repo.read("x y.txt")))
                .containsExactly("a\n1\n2\n", "a\n1\n2\n", "A\n1\n2\n" + unstaged);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "mine\n"})
    void aFixThatTheJobStagesItselfIsInTheCommit(String unstaged) {
        String fixes = "sed -i s/bad/good/ {files}; git add a.txt";
        repo.install(Poms.hook("pre-commit", Poms.job("a", fixes, "<glob>*.txt</glob><onChange>leave</onChange>")));
        repo.stage("a.txt", "bad\n1\n").write("a.txt", "bad\n1\n" + unstaged).stage("b.txt", "bad\n");

        repo.commit("feat: x").succeeds().says("job a changed b.txt; that is not in the commit");

        assertThat(List.of(repo.show("HEAD:a.txt"), repo.read("a.txt"), repo.show("HEAD:b.txt"), repo.read("b.txt")))
                .containsExactly("good\n1\n", "good\n1\n" + unstaged, "bad\n", "good\n");
    }
}
