package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Repo;
import dev.githook.install.QuickInstaller;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PushIT extends InRepo {
    private static final String ON_PUSH = "<commitMessage><checkOnPush>true</checkOnPush>%s</commitMessage>";

    @ParameterizedTest
    @ValueSource(strings = {"sha1", "sha256"})
    void exactlyThePushedCommitsAreChecked(String format) {
        Repo repo = Repo.directory(temp, format).git("init", "-b", "main", "--object-format=" + format);
        repo.origin();
        repo.record("Old and bad").git("push", "origin", "main").install(ON_PUSH.formatted(""));

        repo.record("feat: a")
                .git("push", "origin", "main")
                .git("push", "origin", "main:topic")
                .git("push", "origin", ":topic");
        repo.record("sneaked past").git("tag", "-a", "-m", "v", "v1");
        repo.tryGit("push", "origin", "main:new")
                .fails()
                .says("sneaked past", "checked 1 commit:", "git rebase -i")
                .omits("Old and bad");
        repo.tryGit("push", "origin", "v1").fails().says("sneaked past");
        repo.git("reset", "--soft", "HEAD~2").record("feat: rewritten").git("push", "--force", "origin", "main");
    }

    @Test
    void historyRulesPrintTheCommandThatMends() {
        repo.origin();
        repo.install(
                ON_PUSH.formatted(
                        "<rules><no-merge-commits/><no-fixup-commits/><no-duplicate-headers/><max-commits>3</max-commits></rules>"));
        String base = repo.record("feat: base").git("push", "origin", "main").ask("rev-parse", "--short=12", "HEAD");
        repo.git("switch", "-c", "topic")
                .record("fix: same")
                .record("fix: same")
                .git("switch", "main")
                .record("fixup! feat: base")
                .git("merge", "--no-edit", "topic");

        repo.tryGit("push", "origin", "main")
                .fails()
                .says(
                        "git pull --rebase",
                        "git rebase -i --autosquash " + base,
                        "[no-duplicate-headers]",
                        "more than 3 commits",
                        "checked 4 commits");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMergeIsMendedByARebaseOntoWhatItMergedIn(boolean topicIsPushed) {
        repo.origin();
        repo.install(ON_PUSH.formatted("<rules><no-merge-commits/></rules>"));
        repo.record("feat: base")
                .git("switch", "-c", "topic")
                .record("feat: mine")
                .git("push", "origin", topicIsPushed ? "topic" : "main");
        String main = repo.git("switch", "main")
                .record("fix: theirs")
                .git("push", "origin", "main")
                .ask("rev-parse", "--short=12", "HEAD");

        repo.git("switch", "topic")
                .git("merge", "--no-edit", "main")
                .tryGit("push", "origin", "topic")
                .fails()
                .says("git rebase " + main);
    }

    @Test
    void aServerGetsTheRulesAndOnlyItsOwnHooks() {
        Repo origin = repo.origin();
        repo.write("notify.sh", "cat >received\n")
                .write(
                        "pom.xml",
                        Poms.with(
                                "<hooks><pre-commit>true</pre-commit><post-receive><notify><script>notify.sh</script></notify></post-receive></hooks>"));
        new QuickInstaller(repo).installOnServer(origin);

        repo.record("feat: a").git("push", "origin", "main");

        assertThat(origin.read("received")).endsWith("refs/heads/main\n");
        assertThat(origin.list("hooks"))
                .filteredOn(name -> !name.endsWith(".sample"))
                .containsExactly("post-receive", "pre-receive");
        repo.record("bad").tryGit("push", "origin", "main").fails().says("remote: ", "[header-format]");
    }

    @Test
    void nothingInAPushSwitchesTheServersCheckOff() {
        Repo origin = repo.origin().git("config", "receive.advertisePushOptions", "true");
        new QuickInstaller(repo.write("pom.xml", Poms.with(""))).installOnServer(origin);
        String good = repo.record("feat: a").git("push", "origin", "main").ask("rev-parse", "HEAD");
        String bad = repo.write("pom.xml", Poms.with("<commitMessage><skip>true</skip></commitMessage>"))
                .record("bad")
                .ask("rev-parse", "HEAD");

        repo.git("push", "origin", bad + ":refs/notes/hidden", good + ":refs/replace/" + bad);

        repo.with("GITHOOK", "0")
                .with("GITHOOK_SKIP", "commit-message,pre-receive")
                .tryGit("-c", "githook.enabled=false", "push", "--no-verify", "-o", "GITHOOK=0", "origin", "main")
                .fails()
                .says("[header-format]");
    }
}
