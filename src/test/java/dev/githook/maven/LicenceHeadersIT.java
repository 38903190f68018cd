package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InMavenRepo;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Repo;
import dev.githook.fixture.Slow;
import dev.githook.install.SharedArchive;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Slow
class LicenceHeadersIT extends InMavenRepo {
    private static final String HEADER = "/* http://www.apache.org/licenses/LICENSE-2.0 */\n";

    @ParameterizedTest
    @ValueSource(strings = {"2.11", "4.6"})
    void aHeaderIsAddedWithTheValuesOfItsOwnModule(String version) {
        String settings =
                "<header>header.txt</header><includes><include>**/*.java</include></includes><mapping><java>SLASHSTAR_STYLE</java></mapping>";
        repo.write(
                        "pom.xml",
                        Poms.reactor(
                                "<license/>",
                                Poms.other("com.mycila:license-maven-plugin:" + version, settings, ""),
                                "shop"))
                .write("shop/pom.xml", Poms.module("shop", "", "<inceptionYear>2001</inceptionYear>"))
                .write("header.txt", "Copyright ${project.inceptionYear} ${project.artifactId}\n");
        repo.record("feat: start").mvn("githook:install").succeeds();

        withoutMaven()
                .stage("shop/A.java", "package a;\n")
                .stage("shop/a.txt", "text\n")
                .commit("feat: x")
                .succeeds();

        assertThat(List.of(repo.show("HEAD:shop/A.java"), repo.show("HEAD:shop/a.txt")))
                .containsExactly("/*\n * Copyright 2001 shop\n */\npackage a;\n", "text\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.12", "0.16.1", "0.17"})
    void ratRefusesEachFileWithoutALicenceOnceAndNoOther(String version) {
        String rat = Poms.other(
                "org.apache.rat:apache-rat-plugin:" + version, "<excludes><exclude>docs/**</exclude></excludes>", "");
        repo.write("pom.xml", Poms.reactor("<rat/>", rat, "apps/shop"))
                .write(
                        "apps/shop/pom.xml",
                        Poms.module("shop", "", "")
                                .replace("</parent>", "<relativePath>../..</relativePath></parent>"));
        repo.record("feat: start").mvn("githook:install").succeeds();
        SharedArchive.skipWorkerArchives(repo);

        withoutMaven().stage("docs/a.txt", "text\n").commit("feat: x").succeeds();
        Outcome commit = withoutMaven()
                .stage("A.java", HEADER + "class A {}\n")
                .stage("apps/B.java", "class B {}\n")
                .stage("apps/shop/C.java", "class C {}\n")
                .commit("feat: y")
                .fails();

        assertThat(commit.output()
                        .lines()
                        .filter(line -> line.endsWith("[rat]"))
                        .map(line -> line.replaceFirst(":.*", "")))
                .containsExactly("apps/B.java", "apps/shop/C.java");
    }

    @Test
    void theYearsOfAHeaderComeFromTheHistoryOfItsFile() {
        String plugin = Poms.other(
                "com.mycila:license-maven-plugin:4.6",
                "<header>header.txt</header><includes><include>*.java</include></includes><mapping><java>SLASHSTAR_STYLE</java></mapping>",
                "<dependencies><dependency><groupId>com.mycila</groupId><artifactId>license-maven-plugin-git</artifactId><version>4.6</version></dependency></dependencies>");
        repo.write(
                        "pom.xml",
                        Poms.withPlugins("<license/>", plugin)
                                .replace("<build>", "<inceptionYear>2001</inceptionYear><build>"))
                .write("header.txt", "${license.git.copyrightCreationYear} to ${license.git.copyrightLastYear}\n")
                .write("Edited.java", "package a;\n")
                .write("Old.java", "package old;\n");
        repo.with("GIT_AUTHOR_DATE", "2005-06-01T12:00:00Z")
                .record("feat: start")
                .mvn("githook:install")
                .succeeds();

        withoutMaven()
                .stage("Edited.java", "package b;\n")
                .stage("New.java", "package c;\n")
                .commit("feat: x")
                .succeeds();
        repo.mvn("githook:run", "-Dgithook.files=all").fails();

        int year = Year.now(ZoneOffset.UTC).getValue();
        assertThat(List.of(repo.show("HEAD:Edited.java"), repo.show("HEAD:New.java"), repo.read("Old.java")))
                .map(text -> text.lines().toList().get(1))
                .containsExactly(" * 2005 to " + year, " * " + year + " to " + year, " * 2005 to 2005");
    }

    @Test
    void skipOnShallowKeepsTheYearThatAShallowCloneCannotKnow() {
        String plugin = Poms.other(
                "com.mycila:license-maven-plugin:5.1.2",
                "<skipOnShallow>true</skipOnShallow><licenseSets><licenseSet><header>header.txt</header><includes><include>*.java</include></includes></licenseSet></licenseSets>",
                "<dependencies><dependency><groupId>com.mycila</groupId><artifactId>license-maven-plugin-git</artifactId><version>5.1.2</version></dependency></dependencies>");
        String header = "/*\n * Since 2005\n */\n";
        repo.write(
                        "pom.xml",
                        Poms.withPlugins("<license/>", plugin)
                                .replace("<build>", "<inceptionYear>2001</inceptionYear><build>"))
                .write("header.txt", "Since ${license.git.copyrightCreationYear}\n")
                .write("A.java", header + "package a;\n");
        repo.with("GIT_AUTHOR_DATE", "2005-06-01T12:00:00Z").record("feat: start");
        repo.record("chore: go on")
                .git("clone", "-q", "--depth=1", repo.dir().toUri().toString(), "../shallow");
        Repo shallow = repo.in("../shallow");
        SharedArchive.lendTo(shallow);
        shallow.mvn("githook:install").succeeds();
        SharedArchive.skipWorkerArchives(shallow);

        shallow.stage("A.java", header + "package b;\n").commit("feat: x").succeeds();

        assertThat(shallow.show("HEAD:A.java")).isEqualTo(header + "package b;\n");
    }

    @Test
    void aHeaderThatTheBuildHasNotCopiedYetIsMadeThroughMaven() {
        String copy = Poms.other(
                "org.apache.maven.plugins:maven-resources-plugin:" + System.getProperty("it.resources"),
                "<outputDirectory>target/rules</outputDirectory><resources><resource><directory>rules</directory></resource></resources>",
                Poms.execution("copy-resources", "validate"));
        String license = Poms.other(
                "com.mycila:license-maven-plugin:2.11",
                "<header>${project.build.directory}/rules/header.txt</header><includes><include>*.java</include></includes>",
                Poms.execution("format", "process-sources"));
        repo.write("pom.xml", Poms.withPlugins("<license/>", copy + license)).write("rules/header.txt", "Ours\n");
        repo.write(".mvn/maven.config", "--lax-checksums\n")
                .record("feat: start")
                .mvn("githook:install")
                .succeeds();
        SharedArchive.skipWorkerArchives(repo);

        repo.stage("A.java", "package a;\n").commit("feat: x").succeeds();
        repo.write("target/rules/header.txt", "Ours\n");
        withoutMaven().stage("B.java", "package a;\n").commit("feat: y").succeeds();

        assertThat(List.of(repo.show("HEAD:A.java"), repo.show("HEAD:B.java")))
                .containsOnly("/**\n * Ours\n */\npackage a;\n");
    }

    @Test
    @NeedsPosix
    void ratJudgesASymbolicLinkAsTheBuildDoes() {
        String settings =
                "<excludes><exclude>docs/**</exclude><exclude>pom.xml</exclude><exclude>.mvn/**</exclude></excludes>";
        repo.write("pom.xml", Poms.withPlugin("<rat/>", "org.apache.rat:apache-rat-plugin:0.16.1", settings))
                .write(".mvn/maven.config", "--lax-checksums\n")
                .write("docs/a.txt", "text\n");
        repo.record("feat: start").mvn("githook:install").succeeds();

        repo.sh("ln -s docs/a.txt link.txt && git add link.txt").succeeds();

        repo.commit("feat: x").fails().says("link.txt: it has no header with an approved licence");
    }
}
