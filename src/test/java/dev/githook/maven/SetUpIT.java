package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.pom.XmlFile;
import dev.githook.fixture.InMavenRepo;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Poms;
import dev.githook.fixture.RealMaven;
import dev.githook.fixture.Slow;
import dev.githook.fixture.Unchecked;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SetUpIT extends InMavenRepo {
    @Test
    void initFromAModuleSetsUpTheRootOnce() {
        repo.write("pom.xml", Poms.project("root", "<modules><module>a</module></modules>"))
                .write("a/pom.xml", Poms.child("a", "root", ""))
                .write(".husky/pre-commit", "touch husky-ran\n")
                .write(".commitlintrc.yml", "extends: '@commitlint/config-angular'")
                .record("chore: not strict")
                .record("feat: fine");

        repo.in("a")
                .mvn(RealMaven.PLUGIN + ":init")
                .succeeds()
                .says(
                        "installed pre-commit, commit-msg",
                        "found .commitlintrc.yml",
                        "1 of the last 2 commits would pass",
                        "runs now: the commit rules");

        assertThat(repo.ask("diff", "--numstat")).matches("\\d+\t0\tpom.xml");
        repo.commit("chore: x").fails().says("[type-enum]").omits("refreshing");
        assertThat(repo.has("husky-ran")).isTrue();
        String pom = repo.read("pom.xml");
        repo.mvn("githook:init").succeeds().says("has it already");
        assertThat(repo.read("pom.xml")).isEqualTo(pom);
    }

    @Test
    @Slow
    @NeedsPosix
    void addWritesAndInstallsAJobAndRefusesABadOne() {
        repo.write("pom.xml", Poms.with(""));

        repo.mvn("githook:add", "-Dgithook.run=echo $$ {files} >seen", "-Dgithook.glob=*.txt")
                .succeeds()
                .says("installed pre-commit");

        repo.stage("a.txt", "").commit("fix: x").succeeds().omits("refreshing");
        assertThat(repo.read("seen")).matches("\\d+ a.txt\n");
        String pom = repo.read("pom.xml");
        repo.mvn("githook:add", "-Dgithook.hook=commit-msg", "-Dgithook.run=x {files}")
                .fails()
                .says("has no files");
        assertThat(repo.read("pom.xml")).isEqualTo(pom);
    }

    @Test
    @Slow
    @NeedsPosix
    void statusFailsOnlyWhenStrict() {
        repo.write("pom.xml", Poms.with("")).mvn("githook:status").succeeds().says("commit-msg is not installed");
        repo.mvn("githook:status", "-Dgithook.strict").fails();
        repo.mvn("compile", "githook:status", "-Dgithook.strict")
                .succeeds()
                .says("no problems", "/bin/java", "type-enum");
    }

    @Test
    void helpExplainsEveryParameter() {
        repo.mvn(RealMaven.PLUGIN + ":help", "-Ddetail")
                .succeeds()
                .says("githook:install", "githook:publish", "User property: githook.takeOver");

        XmlFile descriptor = Unchecked.get(() -> XmlFile.read(Path.of("target/classes/META-INF/maven/plugin.xml")));
        assertThat(descriptor.root().all("mojos/mojo/parameters/parameter"))
                .filteredOn(parameter -> parameter.textAt("editable").equals("true"))
                .isNotEmpty()
                .allMatch(parameter -> !parameter.textAt("description").isEmpty());
    }

    @Test
    @Slow
    void aDryRunOfInitShowsTheBlockAndWritesNothing() {
        repo.write("pom.xml", Poms.project("demo", "")).record("feat: start");
        String before = repo.picture(".");

        repo.mvn(RealMaven.PLUGIN + ":init", "-Dgithook.dryRun")
                .succeeds()
                .says("would change", "<artifactId>githook-maven-plugin</artifactId>");

        assertThat(repo.picture(".")).isEqualTo(before);
    }
}
