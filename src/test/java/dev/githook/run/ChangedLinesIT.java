package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.Poms;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChangedLinesIT extends InRepo {
    @BeforeEach
    void install() {
        repo.install(Poms.hook("pre-commit", "<trailing-whitespace><lines>changed</lines></trailing-whitespace>"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM"})
    void oldLinesKeepTheirSpaces(String encoding) throws IOException {
        // In UTF-16, the first letter has a byte that looks like a line break.
        repo.write("a.txt", "\u010a old \r\n \r\nend \r\n".getBytes(encoding)).record("feat: start");
        repo.write("a.txt", "\u010a old \r\n \r\nnew \r\nend \r\nlast ".getBytes(encoding))
                .git("add", ".");

        repo.commit("feat: x").succeeds();

        assertThat(Files.readAllBytes(repo.path("a.txt")))
                .isEqualTo("\u010a old \r\n \r\nnew\r\nend \r\nlast".getBytes(encoding));
        assertThat(repo.ask("status", "--porcelain")).isEmpty();
    }

    @Test
    void unstagedEditsThatMoveTheLinesDoNotMisleadTheFix() {
        repo.write("a.txt", "old \nend \n").record("feat: start");
        repo.stage("a.txt", "old \nnew \nend \n").write("a.txt", "mine\nold \nnew \nend \n");

        repo.commit("feat: x").succeeds();

        assertThat(repo.show("HEAD:a.txt")).isEqualTo("old \nnew\nend \n");
        assertThat(repo.read("a.txt")).isEqualTo("mine\nold \nnew\nend \n");
    }

    @Test
    void aRenamedFileHasOldLinesAndANewFileHasNone() {
        String old = "one \ntwo \nthree \nfour \n";
        repo.write("a.txt", old).record("feat: start");
        repo.git("mv", "a.txt", "b.txt").stage("b.txt", old + "new \n").stage("c.txt", "other \n");

        repo.commit("feat: x").succeeds();

        assertThat(List.of(repo.read("b.txt"), repo.read("c.txt"))).containsExactly(old + "new\n", "other\n");
    }

    @Test
    void aNamedFileThatGitDoesNotLookAtIsStillComparedWithHead() {
        repo.write("a.txt", "old \n").record("feat: start").git("update-index", "--skip-worktree", "a.txt");

        repo.write("a.txt", "old \nnew \n").git("hook", "run", "pre-commit", "--", "a.txt");

        assertThat(repo.read("a.txt")).isEqualTo("old \nnew\n");
    }
}
