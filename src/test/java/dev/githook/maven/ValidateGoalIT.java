package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import dev.githook.fixture.InRepo;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Poms;
import dev.githook.fixture.RealMaven;
import dev.githook.fixture.Repo;
import dev.githook.fixture.Slow;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;

class ValidateGoalIT extends InRepo {
    private static final String GOAL = RealMaven.PLUGIN + ":validate-commit-msg";

    @Test
    void aRangeIsCountedReportedAndAnnotated() {
        repo.record("Before the range")
                .git("tag", "base")
                .record("Merge branch 'x'")
                .write("m", "fix: big\n\n" + "line\n".repeat(300_000))
                .git("commit", "--allow-empty", "-qF", "m");
        repo.write("m", ("fix: " + "测".repeat(95)).getBytes(Charset.forName("GBK")))
                .git("-c", "i18n.commitEncoding=GBK", "commit", "--allow-empty", "-qF", "m");
        repo.record("#1 100% bad\n\nfix: x");

        repo.with("GITHUB_ACTIONS", "true")
                .mvn(GOAL, "-Dgithook.from=base", "-Dgithook.report=out/report.json")
                .fails()
                .says("checked 4 commits: 2 rejected", "over 1 MiB", "\n::error title=header-format::", "100%25 bad");

        JsonArray report = JsonParser.parseString(repo.read("out/report.json")).getAsJsonArray();
        assertThat(report.get(0).getAsJsonObject().get("commit").getAsString())
                .isEqualTo(repo.ask("rev-parse", "HEAD"));
        assertThat(report.get(1).toString()).contains("测测", "\"problems\":[]");
        assertThat(report.get(3).toString()).contains("\"ignored\":true");
    }

    @Test
    @Slow
    @NeedsPosix
    void headAFileAndATextFollowThePom() {
        repo.write("pom.xml", Poms.with("<commitMessage><types>wip</types></commitMessage>"))
                .record("wip: x")
                .write("m", "# comment\r\nfix: x\r\n");

        // Maven would read "$$" as "$". The launcher of Maven 4 expands it before any plugin sees it.
        String price = RealMaven.launcher().contains("-4.") ? "5" : "$$5";

        repo.mvn("githook:validate-commit-msg").succeeds().says("checked 1 commit");
        repo.mvn("githook:validate-commit-msg", "-Dgithook.file=m").fails().says("[type-enum]");
        repo.mvn("githook:validate-commit-msg", "-Dgithook.message=wip: Costs " + price)
                .fails()
                .says("try:   wip: costs " + price);
    }

    @Test
    @Slow
    void aShallowCloneIsRefusedOnlyWhereItLacksCommits() {
        repo.record("feat: a")
                .git("branch", "base")
                .record("feat: b")
                .record("feat: c")
                .record("feat: d");
        Repo clone = repo.git(
                        "clone",
                        "--depth=2",
                        "--no-single-branch",
                        repo.dir().toUri().toString(),
                        "../clone")
                .in("../clone");

        clone.mvn(GOAL, "-Dgithook.from=HEAD^").succeeds().says("checked 1 commit");
        clone.mvn(GOAL, "-Dgithook.from=origin/base").fails().says("shallow", "fetch-depth: 0");
    }

    @Test
    void aRevisionIsNeverAnOption() {
        repo.record("feat: a")
                .mvn(GOAL, "-Dgithook.from=--output=pwned")
                .fails()
                .says("names no commit");

        assertThat(repo.has("pwned")).isFalse();
    }

    @Test
    void underMvndTheWizardNamesTheWayThatWorks() {
        repo.write("pom.xml", Poms.with(""))
                .with("MAVEN_OPTS", "-Dmvnd.home=/opt/mvnd")
                .mvn("githook:commit")
                .fails()
                .says("mvn githook:commit", "<onCommit>");
    }
}
