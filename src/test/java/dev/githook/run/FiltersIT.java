package dev.githook.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.MadeUp;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Poms;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Built-in jobs and git's filters. */
class FiltersIT extends InRepo {
    private static final String FIXERS = "<trailing-whitespace/><end-of-file-fixer/>";
    private static final String BETWEEN_SHELL_JOBS = "<before>true</before>" + FIXERS + "<after>true</after>";

    private void install(String jobs, String clean, String smudge) {
        repo.install(Poms.hook("pre-commit", jobs));
        repo.record("feat: start").git("config", "filter.f.clean", clean).write(".gitattributes", "*.cfg filter=f\n");
        if (!smudge.isEmpty()) {
            repo.git("config", "filter.f.smudge", smudge);
        }
    }

    private static String base64(String text) {
        return Base64.getEncoder().encodeToString(text.getBytes(UTF_8)) + "\n";
    }

    @ParameterizedTest
    @ValueSource(strings = {FIXERS, BETWEEN_SHELL_JOBS})
    void whatAScriptOfTheProjectStripsStaysInTheFileAndOutOfTheCommit(String jobs) {
        install(jobs, "./strip.sh", "");
        repo.script(
                "strip.sh", "#!/bin/sh\ntest -e \"$(git rev-parse --show-toplevel)/pom.xml\" && sed 's/^pw=.*/pw=/'\n");

        repo.stage("d/a.cfg", "a=1 \npw=private\n").commit("feat: x").succeeds();

        assertThat(List.of(repo.show("HEAD:d/a.cfg"), repo.read("d/a.cfg")))
                .containsExactly("a=1\npw=\n", "a=1\npw=private\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {FIXERS, BETWEEN_SHELL_JOBS, "<sed>sed -i 's/ $//' a.cfg</sed>"})
    void anUnstagedLineOfAStagedAttributesFileCounts(String jobs) {
        install(jobs, "base64", "base64 -d");
        repo.stage(".gitattributes", "*.png binary \n").write(".gitattributes", "*.png binary \n*.cfg filter=f\n");

        repo.stage("a.cfg", "a \n")
                .write("a.cfg", "a \nmine\n")
                .commit("feat: x")
                .succeeds();

        assertThat(List.of(repo.show("HEAD:a.cfg"), repo.read("a.cfg"))).containsExactly(base64("a\n"), "a\nmine\n");
        assertThat(repo.show("HEAD:.gitattributes").strip()).isEqualTo("*.png binary");
    }

    @ParameterizedTest
    @CsvSource({
        "clean, <trailing-whitespace/>",
        "smudge, <trailing-whitespace/>",
        "clean, <trailing-whitespace><onFailure>warn</onFailure></trailing-whitespace>",
        "clean, <sed>sed -i 's/ $//' a.cfg</sed>",
        "smudge, <sed>true</sed>"
    })
    void aFilterThatFailsStopsTheCommit(String direction, String job) {
        install(job, "tr a-z n-za-m", "tr a-z n-za-m");
        repo.stage("a.cfg", "a \n").write("a.cfg", "a \nmine\n").git("config", "filter.f." + direction, "cat; false");

        repo.commit("feat: x").fails().says("filter 'cat; false' failed");

        assertThat(List.of(repo.show(":a.cfg"), repo.read("a.cfg"))).containsExactly("n \n", "a \nmine\n");
    }

    @Test
    void aFixIsNotFilteredTwice() {
        install(FIXERS, "sed 's/^/> /'", "");

        repo.stage("a.cfg", "a \n").commit("feat: x").fails().says("a checkout does not undo");

        assertThat(List.of(repo.show(":a.cfg"), repo.read("a.cfg"))).containsExactly("> a \n", "a \n");
    }

    @Test
    @NeedsPosix
    void aFilterMayGiveAnotherBlobEachTime() {
        install(FIXERS, "echo salt $$; base64", "sed 1d | base64 -d");

        repo.stage("a.cfg", "a \n")
                .write("a.cfg", "a \nmine \n")
                .commit("feat: x")
                .succeeds();

        assertThat(repo.show("HEAD:a.cfg").replaceFirst("salt \\d+\n", "")).isEqualTo(base64("a\n"));
        assertThat(repo.read("a.cfg")).isEqualTo("a\nmine\n");
    }

    @Test
    void secretsJudgesWhatIsCommitted() {
        install("<secrets/>", "base64", "base64 -d");

        repo.stage("a.cfg", MadeUp.TOKEN).commit("feat: x").succeeds();

        repo.git("config", "filter.f.clean", "base64 -d").git("config", "filter.f.smudge", "base64");
        repo.stage("b.cfg", base64(MadeUp.TOKEN)).commit("feat: y").fails().says("b.cfg:1: GitHub token");
    }

    @Test
    void aPushIsCheckedInTheTextOfItsFiles() {
        install("", "base64", "base64 -d");
        repo.origin();
        repo.install(Poms.hook("pre-push", "<trailing-whitespace/>"));
        repo.write("a.cfg", "a \n").write("b.cfg", "b\n").record("feat: x").write("a.cfg", "a\n");

        repo.tryGit("push", "origin", "main").fails().says("would change 1 file", "  a.cfg");

        repo.record("fix: y").git("push", "origin", "main");
    }
}
