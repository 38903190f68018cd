package dev.githook.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import org.junit.jupiter.api.Test;

class GitConfigIT extends InRepo {
    private static final String SETTINGS =
            "<gitConfig><pull.rebase>true</pull.rebase><merge.ff>only</merge.ff><alias key='alias.l'>--no-pager log</alias></gitConfig>";

    @Test
    void takingAnEntryOutRestoresTheEarlierValue() {
        repo.git("config", "pull.rebase", "merges").install(SETTINGS);
        assertThat(repo.ask("config", "--local", "--get-regexp", "pull|merge|alias")
                        .lines())
                .containsExactly("pull.rebase true", "merge.ff only", "alias.l --no-pager log");

        repo.install("<gitConfig><pull.rebase>false</pull.rebase></gitConfig>");
        repo.install("");

        assertThat(repo.ask("config", "--local", "--get-regexp", "pull|merge|alias"))
                .isEqualTo("pull.rebase merges");
    }

    @Test
    void theUsersOwnChangeOutlastsBuildsAndUninstall() {
        repo.install(SETTINGS);
        repo.git("config", "merge.ff", "false").install();

        repo.uninstall();

        assertThat(repo.ask("config", "--local", "--get-regexp", "pull|merge|alias"))
                .isEqualTo("merge.ff false");
    }
}
