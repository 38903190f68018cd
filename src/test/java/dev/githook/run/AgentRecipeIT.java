package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.Manual;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import org.junit.jupiter.api.Test;

/** The manual's script for the end of a coding agent's turn. */
class AgentRecipeIT extends InRepo {
    private Outcome endTurn(boolean isRepeat) {
        String event = "{\"stop_hook_active\": " + isRepeat + "}";
        Outcome outcome = repo.in("sub").sh("echo '" + event + "' | sh ../scripts/end-of-turn.sh >../../stdout");
        assumeTrue(!outcome.output().contains("not a git command"), "this git is older than 2.36");
        assertThat(repo.read("../stdout"))
                .as("an agent reads standard output as JSON")
                .isEmpty();
        return outcome;
    }

    @Test
    void aFindingSendsTheAgentBackOnce() {
        repo.install(Poms.hook("pre-commit", "<trailing-whitespace/><check-xml/>"));
        repo.write(
                        "scripts/end-of-turn.sh",
                        Manual.blocks(Manual.read("guides/editors.md"), "sh").get(0))
                .record("feat: start");

        repo.write("a.txt", "a \n");
        assertThat(endTurn(false).code()).isZero();
        assertThat(repo.read("a.txt")).isEqualTo("a\n");

        repo.write("a.xml", "<a>\n");
        assertThat(endTurn(false).says("a.xml:2: ").code()).isEqualTo(2);
        assertThat(endTurn(true).code()).isZero();
    }
}
