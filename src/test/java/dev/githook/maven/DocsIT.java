package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.files.Disk;
import dev.githook.fixture.EveryJdk;
import dev.githook.fixture.InMavenRepo;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import dev.githook.fixture.RealMaven;
import dev.githook.fixture.Slow;
import dev.githook.fixture.Unchecked;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the POM snippets of the README and the docs. */
class DocsIT extends InMavenRepo {
    private static final String UGLY = "class A {   int x; }\n";

    private static List<String> snippets() {
        List<Path> pages = new ArrayList<>(Unchecked.get(() -> Disk.list(Path.of("docs"))));
        pages.add(Path.of("README.md"));
        return pages.stream()
                .flatMap(page -> Pattern.compile("(?s)```xml\n(.*?)```")
                        .matcher(Unchecked.get(() -> Files.readString(page)))
                        .results())
                .map(found -> found.group(1).strip())
                .filter(snippet -> !snippet.startsWith("<project") && !snippet.startsWith("<profiles>"))
                .toList();
    }

    private static String plugin(String snippet) {
        return snippet.startsWith("<plugin>") ? snippet : Poms.plugin(snippet.replaceAll("</?configuration>", ""), "");
    }

    private static String recipe(String text) {
        return plugin(snippets().stream()
                .filter(snippet -> snippet.contains(text))
                .findFirst()
                .orElseThrow());
    }

    private static String build(String plugins) {
        return "<build><plugins>" + plugins + "</plugins></build>";
    }

    @Test
    void everySnippetInstalls() {
        RealMaven.publish("docs-parent", Poms.project("docs-parent", build(recipe("<secrets><script>"))), null);
        StringBuilder modules = new StringBuilder();
        for (String snippet : snippets()) {
            String name = "m" + modules.length();
            String pom = snippet.contains("<todo>")
                    ? Poms.child(name, "docs-parent", build(plugin(snippet)))
                            .replace("</parent>", "<relativePath/></parent>")
                    : Poms.project(name, build(plugin(snippet)));
            repo.in(name).write("pom.xml", pom).write("scripts/scan.py", "").write(".husky/pre-commit", "");
            modules.append("<module>").append(name).append("</module>");
        }

        repo.write("pom.xml", Poms.project("docs", "<modules>" + modules + "</modules>"))
                .mvn("compile", "-Dgithook.strict")
                .succeeds();

        assertThat(repo.list(".git/githook/plans"))
                .filteredOn(name -> name.endsWith(".plan"))
                .hasSameSizeAs(snippets());
    }

    @Test
    @Slow
    void theCompletePom() throws IOException {
        repo.write(
                        "pom.xml",
                        Files.readString(Path.of("docs/configuration.md"))
                                .replaceFirst("(?s).*?(<project .*?</project>).*", "$1"))
                .record("feat: start")
                .mvn("initialize", "-Dgithook.strict")
                .succeeds();

        repo.stage("src/main/java/A.java", UGLY)
                .commit("feat(shop): add A")
                .fails()
                .says("[scope-enum]");
        repo.commit("feat(cart): add A").succeeds();

        assertThat(repo.show("HEAD:src/main/java/A.java")).isEqualTo("class A {\n    int x;\n}\n");
        assertThat(repo.list(".git/hooks")).contains("pre-push");
    }

    @Test
    @Slow
    @EveryJdk
    void googleJavaFormatAndCheckstyle() {
        repo.write("checkstyle.xml", """
                <!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "configuration_1_3.dtd">
                <module name="Checker"><module name="TreeWalker"><module name="MemberName"/></module></module>""");
        repo.write("pom.xml", Poms.project("demo", build(recipe("<checkstyle>"))))
                .mvn("compile")
                .succeeds();

        repo.stage("测试/A.java", UGLY).with("LANG", "C").commit("feat: add A").succeeds();
        repo.stage("B.java", "class B { int X; }").commit("feat: add B").fails().says("[MemberName]");

        assertThat(repo.show("HEAD:测试/A.java")).isEqualTo("class A {\n  int x;\n}\n");
    }

    @ParameterizedTest
    @Slow
    @CsvSource({"/google_checks.xml, 0", "/sun_checks.xml, 1"})
    void checkstyleWithPublishedRulesGivesTheSameVerdictCommitAfterCommit(String rules, int code) {
        repo.write("pom.xml", Poms.project("demo", build(recipe("<checkstyle>").replace("checkstyle.xml", rules))))
                .record("feat: start")
                .mvn("compile")
                .succeeds();

        for (String name : List.of("A", "B", "C")) {
            Outcome commit = repo.stage(name + ".java", "package example;\n\nclass " + name + " {}\n")
                    .commit("feat: add a class");
            assertThat(commit.code()).as(commit.output()).isEqualTo(code);
            commit.says(code == 0 ? "ok      checkstyle" : "[JavadocPackage]");
        }

        assertThat(repo.ask("ls-files", "--others")).isEmpty();
    }

    @Test
    @Slow
    @EveryJdk
    void palantirJavaFormat() {
        repo.write("pom.xml", Poms.project("demo", build(recipe("<palantir>"))))
                .mvn("compile")
                .succeeds();

        for (String name : List.of("A.java", "B.java", "C.java")) {
            repo.stage(name, UGLY).commit("feat: add a class").succeeds();
            assertThat(repo.show("HEAD:" + name)).isEqualTo("class A {\n    int x;\n}\n");
        }
    }

    @Test
    @Slow
    void spotlessAndTheTestsOfTouchedModules() {
        String spotless =
                Poms.spotless("<java><includes><include>*.java</include></includes><trimTrailingWhitespace/></java>");

        repo.origin();
        repo.write(
                        "pom.xml",
                        Poms.project(
                                "root",
                                "<modules><module>a</module><module>broken</module></modules>"
                                        + build(recipe("<tests>")
                                                        .replace(
                                                                "<hooks>",
                                                                "<hooks><pre-commit><format><glob>*.java</glob><maven>-q spotless:apply -DspotlessFiles={files:regex}</maven></format></pre-commit>")
                                                + spotless)))
                .write("a/pom.xml", Poms.child("a", "root", ""))
                .write("a/Old.java", "class Old {}  \n")
                .write(
                        "broken/pom.xml",
                        Poms.child(
                                "broken",
                                "root",
                                build(
                                        "<plugin><groupId>com.example</groupId><artifactId>absent</artifactId><version>1</version><executions><execution><phase>test</phase><goals><goal>x</goal></goals></execution></executions></plugin>")))
                .record("feat: start")
                .git("push", "origin", "main")
                .mvn("-N", "compile")
                .succeeds();

        repo.stage("a/A (1).java", "class A {}  \n").commit("feat: add A").succeeds();

        assertThat(List.of(repo.show("HEAD:a/A (1).java"), repo.read("a/Old.java")))
                .containsExactly("class A {}\n", "class Old {}  \n");
        repo.tryGit("push", "origin", "main").succeeds().says("ok      tests");
        repo.write("broken/B.java", "")
                .record("feat: add B")
                .tryGit("push", "origin", "main")
                .fails()
                .says("failed  tests");
    }

    @Test
    void theChangelogSettings() {
        repo.write("pom.xml", Poms.project("demo", build(recipe("<hiddenTypes>"))))
                .write("release.mustache", "## {{version}}\n{{#sections}}{{title}};{{/sections}}")
                .record("docs: a")
                .record("perf: b")
                .record("fix: c");

        repo.mvn("githook:changelog").succeeds();

        assertThat(repo.read("CHANGELOG.md")).endsWith("Fixes;Documentation;\n");
    }
}
