package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InMavenRepo;
import dev.githook.fixture.Poms;
import dev.githook.fixture.RealMaven;
import dev.githook.fixture.Repo;
import dev.githook.fixture.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An error in our configuration fails every laptop's build. So no commit and no build server may let it pass. */
class ConfigurationErrorIT extends InMavenRepo {
    private static final String SECRETS = Poms.hook("pre-commit", "<secrets/>");
    private static final String TYPO = Poms.with(Poms.hook("pre-commit", "<secret/>"));
    private static final String[] REFUSAL = {"the staged hook configuration has an error", "<secrets/>?"};

    private void install(String configuration) {
        repo.write(".mvn/maven.config", "--settings=" + RealMaven.settings(repo))
                .install(configuration);
        repo.record("feat: start");
    }

    @Test
    void aStagedTypoIsRefusedUntilItsCorrectionIsStaged() {
        install(SECRETS);

        repo.stage("pom.xml", TYPO).commit("build: a").fails().says(REFUSAL).omits("old rules");
        repo.commit("build: a").fails().says(REFUSAL);

        assertThat(repo.ask("log", "--format=%s")).isEqualTo("feat: start");
        repo.stage("pom.xml", Poms.with(SECRETS)).commit("build: a").succeeds();
    }

    /** The shell's shortcut must not pass the commit, though the work tree's POM is the installed one. */
    @ParameterizedTest
    @Slow
    @ValueSource(strings = {"", "<hooks><pre-commit><check-json/></pre-commit></hooks>"})
    void aTypoThatIsOnlyStagedIsRefused(String configuration) {
        install(configuration);

        repo.stage("pom.xml", TYPO).write("pom.xml", Poms.with(configuration));

        repo.commit("build: a").fails().says(REFUSAL);
    }

    @Test
    @Slow
    void aTypoThatIsNotStagedOnlyWarns() {
        install(SECRETS);

        repo.stage("pom.xml", Poms.with(SECRETS) + "<!-- fine -->\n").write("pom.xml", TYPO);

        repo.commit("build: a").succeeds().says("the old rules apply");
    }

    @Test
    @Slow
    void aScriptThatThePomNamesMustBeStagedToo() {
        install(SECRETS);

        repo.write("check.sh", "true\n")
                .stage("pom.xml", Poms.with(Poms.hook("pre-commit", "<check><script>check.sh</script></check>")));

        repo.commit("build: a").fails().says("\"check.sh\" is not a file");
    }

    @Test
    @Slow
    void anErrorElsewhereInTheStagedPomOnlyWarns() {
        install(SECRETS);

        repo.stage("pom.xml", Poms.with(SECRETS).replace("<packaging>", "<unknown/><packaging>"));

        repo.commit("build: a").succeeds().says("the refresh failed, so the old rules apply");
    }

    @Test
    void aBuildServerChecksTheConfigurationAndInstallsNothing() {
        Repo server = repo.with("CI", "true");

        server.write("pom.xml", TYPO).mvn("initialize").fails().says("<secrets/>?");

        assertThat(repo.has(".git/hooks/pre-commit")).isFalse();
    }
}
