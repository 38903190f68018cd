package dev.githook.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.Poms;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SideEffectsIT extends InRepo {
    private void install(String run) {
        repo.install(Poms.onText(run));
        repo.write("other.md", "old\n").record("feat: start").stage("a.txt", "a\n");
    }

    @Test
    void changedAndNewFilesOutsideTheCommitAreNamedAndLeft() {
        install("echo job >>other.md; echo job >new.md; echo job >>notes");

        repo.write("notes", "mine\n")
                .write("untouched", "")
                .commit("feat: x")
                .succeeds()
                .says("changed while job job ran, and not staged: new.md, notes, other.md\n");

        assertThat(List.of(repo.show("HEAD:other.md"), repo.read("other.md"))).containsExactly("old\n", "old\njob\n");
    }

    @Test
    void aFileThatAJobStagesIsNamed() {
        install("git add other.md");

        repo.write("other.md", "mine\n")
                .commit("feat: x", "--only", "a.txt")
                .succeeds()
                .says("changed what is staged for other.md");

        assertThat(repo.ask("status", "--porcelain")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"git checkout -q other.md", "rm other.md", "printf 'Gr\\357\\277\\275e' >other.md"})
    void unstagedEditsThatAJobDestroysAreSaved(String run) {
        install(run);

        repo.write("other.md", "Grüße\n")
                .commit("feat: x")
                .succeeds()
                .says("overwrote your unstaged edits in other.md");

        assertThat(repo.saved()).isEqualTo("Grüße\n");
    }

    @Test
    void onlyAStashThatIsLeftIsNamed() {
        install("git stash -q --keep-index; $ENDING; git stash pop -q");
        repo.write("other.md", "mine\n");

        repo.with("ENDING", "true").commit("feat: x").succeeds().omits("stash", "other.md");
        repo.with("ENDING", "false")
                .stage("b.txt", "b\n")
                .commit("feat: y")
                .fails()
                .says("git stash pop");

        assertThat(repo.show("stash:other.md")).isEqualTo("mine\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Gr\\357\\277\\275\\357\\277\\275e", "Gr??e"})
    void aFixInTheWrongEncodingIsUndone(String result) throws IOException {
        install("printf '" + result + "' >a.txt");
        byte[] latin1 = "Grüße".getBytes(ISO_8859_1);

        repo.write("a.txt", latin1)
                .git("add", "a.txt")
                .commit("feat: x")
                .fails()
                .says("wrong encoding");

        assertThat(Files.readAllBytes(repo.path("a.txt"))).isEqualTo(latin1);
        assertThat(repo.ask("status", "--porcelain")).isEqualTo("A  a.txt");
    }

    @Test
    void editsComeBackWhenAFailedJobChangedAFileThatItWasNotGiven() {
        install("echo job >>other.md; false");

        repo.write(".git/githook/saved", "not a directory")
                .stage("other.md", "staged\n")
                .write("other.md", "staged\nmine\n");
        repo.commit("feat: x")
                .fails()
                .says(".git/githook/saved-", "line numbers in a command's output refer to the staged text");

        assertThat(List.of(repo.show(":other.md"), repo.read("other.md")))
                .containsExactly("staged\n", "staged\nmine\n");
    }
}
