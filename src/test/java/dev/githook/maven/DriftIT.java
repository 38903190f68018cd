package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InMavenRepo;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import dev.githook.fixture.RealMaven;
import dev.githook.fixture.Repo;
import dev.githook.fixture.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DriftIT extends InMavenRepo {
    private static final String WIP = "<commitMessage><types>wip</types></commitMessage>";

    /** Installs without Maven. A refresh then finds the tests' settings in the project. */
    private void install(String configuration) {
        repo.write(".mvn/maven.config", "--settings=" + RealMaven.settings(repo))
                .install(configuration);
        repo.record("feat: start");
    }

    private void build(String pom, String... options) {
        repo.write("pom.xml", pom)
                .record("feat: start")
                .mvn(Stream.concat(Stream.of("compile"), Stream.of(options)).toArray(String[]::new))
                .succeeds();
    }

    @Test
    void aChangedPomIsFollowedAtOnceAndOnlyOnce() {
        build(Poms.with(""));
        repo.write("pom.xml", Poms.with(WIP + Poms.hook("pre-commit", "echo ran >>log")));

        assertThat(repo.commit("wip: x").succeeds().output()).containsOnlyOnce("pom.xml changed; refreshing");

        repo.commit("fix: x").fails().omits("refreshing");
        assertThat(repo.read("log")).isEqualTo("ran\nran\n");
    }

    @Test
    @Slow
    void aParentInTheRepositoryAndTheCommitlintFileCountToo() {
        repo.write("policy/pom.xml", Poms.project("policy", Poms.build("")));
        build(Poms.child("demo", "policy", "").replace("</parent>", "<relativePath>policy</relativePath></parent>"));

        repo.write("policy/pom.xml", Poms.project("policy", Poms.build(WIP)))
                .commit("wip: x")
                .succeeds()
                .says("policy/pom.xml changed");
        repo.write(".commitlintrc", "rules: {header-min-length: [2, always, 9]}")
                .commit("wip: x")
                .fails()
                .says(".commitlintrc changed", "header-min-length");
    }

    @Test
    void aHalfEditedPomLeavesTheOldRulesAndIsNotTriedAgain() {
        install(Poms.hook("pre-commit", "true"));
        repo.write("pom.xml", "<project><modelVersion>");

        assertThat(repo.commit("bad")
                        .fails()
                        .says("the refresh failed", "rejected")
                        .output())
                .containsOnlyOnce("refreshing");

        repo.commit("fix: x").succeeds().says("mvn githook:install").omits("refreshing");
    }

    @Test
    @Slow
    void aBranchWithoutTheParentIsNotCheckedUntilItIsLeft() {
        RealMaven.publish("with-hooks", Poms.project("with-hooks", Poms.build("")), null);
        build(Poms.child("demo", "with-hooks", "").replace("</parent>", "<relativePath/></parent>"));

        repo.git("switch", "-c", "old")
                .write("pom.xml", Poms.project("demo", ""))
                .commit("bad", "-a")
                .succeeds();

        repo.git("switch", "main").commit("bad").fails().says("rejected");
    }

    @Test
    @Slow
    void aRefreshKeepsTheProfilesOfTheBuild() {
        String pom =
                Poms.project("demo", "<profiles><profile><id>hooks</id>" + Poms.build("") + "</profile></profiles>");
        build(pom, "-Phooks");

        repo.write("pom.xml", pom + "\n").commit("bad").fails().says("refreshing", "rejected");
    }

    @Test
    void aProjectThatBecomesAModuleHandsItsHooksOver() {
        repo.in("a").install(Poms.hook("pre-push", "false"));
        repo.write("pom.xml", Poms.project("root", "<modules><module>a</module></modules>" + Poms.build(WIP)))
                .write("a/pom.xml", Poms.child("a", "root", ""));
        repo.write(".mvn/maven.config", "--settings=" + RealMaven.settings(repo));

        repo.commit("wip: x").succeeds().says("refreshing").omits("failed");

        assertThat(repo.has(".git/hooks/pre-push")).isFalse();
    }

    @Test
    void aMovedPomLeavesNoPlanBehind() {
        repo.install("<gitConfig><pull.rebase>true</pull.rebase></gitConfig>");

        repo.sh("rm pom.xml").succeeds();
        repo.in("moved")
                .write("pom.xml", Poms.with(""))
                .mvn("compile")
                .succeeds()
                .says("replace those of pom.xml");

        repo.tryGit("config", "pull.rebase").fails();
    }

    @Test
    void eachWorktreeFollowsItsOwnPom() {
        install("");
        Repo other = repo.git("worktree", "add", "../other").in("../other").write("pom.xml", Poms.with(WIP));

        other.commit("wip: x").succeeds().says("refreshing");

        repo.commit("wip: x").fails().omits("refreshing");
    }

    @Test
    void withWarnItOnlyTells() {
        repo.install("<onDrift>warn</onDrift>" + Poms.hook("pre-commit", "true"));

        Outcome outcome = repo.write("pom.xml", Poms.with(WIP))
                .commit("fix: x")
                .succeeds()
                .omits("refreshing");

        assertThat(outcome.output()).containsOnlyOnce("pom.xml changed since");
    }

    @Test
    void lookingAtABranchOrMergingItNeverRunsItsPom() {
        repo.script("mvnw", "#!/bin/sh\ntouch ../maven-ran\n")
                .install("<hooks><post-checkout>true</post-checkout><post-merge>true</post-merge></hooks>");
        repo.record("feat: a")
                .git("switch", "-c", "theirs")
                .write("pom.xml", Poms.with(WIP))
                .record("feat: b")
                .git("switch", "main")
                .record("feat: c");

        repo.git("switch", "theirs").git("switch", "main").git("merge", "--no-edit", "theirs");

        assertThat(repo.has("../maven-ran")).isFalse();
    }

    @Test
    void withoutThePluginOnlyTheOldHookRunsAndTheUserIsToldOnceHowToCleanUp() {
        repo.script(".git/hooks/commit-msg", "#!/bin/sh\necho mine ran\n").install(Poms.hook("pre-commit", "false"));

        repo.write("pom.xml", Poms.project("demo", ""))
                .commit("bad")
                .succeeds()
                .says("mine ran", "mvn " + RealMaven.PLUGIN + ":uninstall");

        assertThat(repo.commit("bad")).isEqualTo(new Outcome(0, "mine ran\n"));
    }

    @Test
    @Slow
    void aProfileThatDeactivatesItselfSurvivesARefresh() {
        String profile =
                "<profiles><profile><id>hooks</id><activation><file><missing>.git/hooks/commit-msg</missing></file></activation>%s</profile></profiles>";
        build(Poms.project("demo", profile.formatted(Poms.build(""))));

        repo.write("pom.xml", Poms.project("demo", profile.formatted(Poms.build(WIP + "<preset>angular</preset>"))));

        assertThat(repo.commit("fix: x").fails().says("type-enum").output())
                .containsOnlyOnce("move it into <commitMessage>");
    }

    @Test
    void aMovedPomIsFollowedByTheNextCommit() {
        install(WIP);

        repo.in("server").git("mv", "../pom.xml", ".");

        repo.commit("fix: x").fails().says("pom.xml has moved to server/pom.xml", "type-enum");
        repo.commit("wip: x").succeeds().omits("githook");
    }

    @Test
    @Slow
    void aBuildOnAnOldBranchLeavesThePushCheckOn() {
        install("");
        repo.origin();
        repo.git("branch", "old")
                .write("pom.xml", Poms.with(Poms.hook("pre-push", "false")))
                .record("build: check")
                .install();

        repo.git("switch", "old").mvn("initialize").succeeds();

        repo.git("switch", "main").tryGit("push", "origin", "main").fails().says("failed  pre-push");
    }

    @Test
    @Slow
    @NeedsPosix
    void aCommitOnTheHostRefreshesAfterABuildInAContainer() throws IOException {
        Path container = Files.createSymbolicLink(temp.resolve("container-m2"), RealMaven.REPOSITORY);
        build(Poms.withSpotless("", "<java><trimTrailingWhitespace/></java>"), "-Dmaven.repo.local=" + container);
        Files.delete(container);

        repo.stage("src/main/java/A.java", "class A {} \n")
                .commit("feat: add A")
                .succeeds()
                .says("is no longer there; refreshing the hooks");

        assertThat(repo.show("HEAD:src/main/java/A.java")).isEqualTo("class A {}\n");
        assertThat(container).doesNotExist();
    }
}
