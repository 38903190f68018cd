package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.githook.fixture.EveryJdk;
import dev.githook.fixture.EveryMaven;
import dev.githook.fixture.InMavenRepo;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Slow;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The built-in jobs for the project's own plugins, against what those plugins do in a real build. */
class ProjectPluginsIT extends InMavenRepo {
    private static final Path PROJECT = Path.of("src/test/projects/formatters").toAbsolutePath();
    private static final Path ORACLE = Path.of("target/oracle/formatters").toAbsolutePath();
    private static final String A = "src/main/java/A.java";

    private void installSpotless(String settings) {
        repo.write("pom.xml", Poms.withSpotless("", settings))
                .write(".gitignore", "target\n")
                .record("feat: start");
        repo.mvn("initialize", "-Dspotless.skip").succeeds();
    }

    @Test
    @Slow
    void everyModuleGetsTheBytesAndTheFindingsOfItsOwnBuild() {
        assumeTrue(Runtime.version().feature() < 22);
        repo.run("cp", "-R", PROJECT + "/.", ".").succeeds();
        String jobs = Poms.plugin(
                Poms.hook("pre-commit", "<spotless/><spring-javaformat/><fmt/><formatter/><checkstyle/>"), "");
        repo.write(
                "pom.xml",
                repo.read("pom.xml").replace("<!-- githook -->", jobs).replace("<strict>false", "<strict>true"));
        repo.mvn("-N", "initialize").succeeds().omits("githook: spotless", "through Maven", "is skipped");
        repo.sh("for pom in */pom.xml; do [ $pom = apache/pom.xml ] || cp -R sources ${pom%/*}/src; done")
                .succeeds();

        repo.git("add", "checkstyle", "checkstyle-2.17");
        List<String> findings = withoutMaven()
                .commit("feat: lint")
                .fails()
                .output()
                .lines()
                .filter(line -> line.startsWith("checkstyle"))
                .toList();
        repo.git("add", ".").git("rm", "-rq", "--cached", "checkstyle/src", "checkstyle-2.17/src");
        withoutMaven().with("GITHOOK_SKIP", "checkstyle").commit("feat: format").succeeds();

        assertThat(findings).hasSize(4).containsExactlyInAnyOrderElementsOf(findingsOfTheBuild());
        for (String file :
                repo.ask("ls-files", "*/src/*", "apache/pom.xml").lines().toList()) {
            assertThat(List.of(repo.show("HEAD:" + file), repo.read(file)))
                    .as(file)
                    .containsOnly(repo.read(ORACLE.resolve(file).toString()));
        }
    }

    private List<String> findingsOfTheBuild() {
        List<String> findings = new ArrayList<>();
        String module = "";
        for (String line :
                repo.read(ORACLE.resolve("build.log").toString()).lines().toList()) {
            Matcher goal = Pattern.compile("--- .* @ (\\S+) ---").matcher(line);
            module = goal.find() ? goal.group(1) : module;
            Matcher found = Pattern.compile("(src/\\S+):\\[(\\d+)\\S*] \\(\\w+\\) (\\w+): (.*)$")
                    .matcher(line);
            if (found.find()) {
                findings.add("%s/%s:%s: %s [%s]"
                        .formatted(module, found.group(1), found.group(2), found.group(4), found.group(3)));
            }
        }
        return findings;
    }

    @Test
    @Slow
    @EveryMaven
    @EveryJdk
    void aFormatterServesPartlyStagedFilesErrorsAndCi() {
        installSpotless("<java><palantirJavaFormat><version>" + System.getProperty("it.palantir")
                + "</version></palantirJavaFormat></java>");
        String staged = "import java.util.Set;\nclass A {   int x; }\n";

        withoutMaven()
                .stage(A, staged)
                .write(A, staged + "class B { Set<A> all; }\n")
                .commit("feat: add A")
                .succeeds();
        assertThat(List.of(repo.show("HEAD:" + A), repo.read(A)))
                .containsExactly(
                        "class A {\n    int x;\n}\n",
                        "import java.util.Set;\n\nclass A {\n    int x;\n}\n\nclass B {\n    Set<A> all;\n}\n");

        withoutMaven()
                .stage(A, "class A {   }\n")
                .write(A, "class A { int\n")
                .commit("feat: empty A")
                .succeeds();
        assertThat(List.of(repo.show("HEAD:" + A), repo.read(A))).containsExactly("class A {}\n", "class A { int\n");

        withoutMaven()
                .stage(A, "\n\nclass A { int }\n")
                .stage("src/main/java/B.java", "class B {  }\n")
                .commit("feat: break")
                .fails()
                .says(A + ":3: ")
                .omits("B.java:");
        repo.stage(A, "class A {}\n")
                .record("feat: skip the hook")
                .mvn("githook:run", "-Dgithook.files=all")
                .fails()
                .says("changed 1 file", "B.java");
        assertThat(repo.read("src/main/java/B.java")).isEqualTo("class B {}\n");
    }

    @Test
    void lineEndsAreThoseOfACheckoutAndAGeneratedHeaderOutlivesAClean() {
        repo.write(".gitattributes", "*.java eol=crlf\n").write("target/header.txt", "// ours\n");
        installSpotless(
                "<java><licenseHeader><file>${project.build.directory}/header.txt</file></licenseHeader></java>");

        repo.run("rm", "-r", "target").succeeds();
        withoutMaven().stage(A, "package a;\n").commit("feat: add A").succeeds();

        assertThat(List.of(repo.show("HEAD:" + A), repo.read(A), repo.ask("status", "--porcelain")))
                .containsExactly("// ours\npackage a;\n", "// ours\r\npackage a;\r\n", "");
    }

    @Test
    @Slow
    void aRatchetLeavesAloneWhatIsAsItWasAtItsBase() {
        String old = "class A {}  \n";
        repo.write(A, old).record("feat: base").git("tag", "base").write(A, "class A { int a; }\n");
        // Such a pattern makes Spotless itself ask a repository, whatever format new ones have here.
        installSpotless(
                "<ratchetFrom>base</ratchetFrom><java><excludes><exclude>gen/</exclude></excludes><trimTrailingWhitespace/></java>");

        withoutMaven()
                .with("GIT_DEFAULT_HASH", "sha256")
                .stage(A, old)
                .stage("src/main/java/B.java", "class B {}  \n")
                .commit("feat: x")
                .succeeds();
        assertThat(List.of(repo.show("HEAD:" + A), repo.show("HEAD:src/main/java/B.java")))
                .containsExactly(old, "class B {}\n");

        withoutMaven()
                .git("tag", "-d", "base")
                .stage(A, "class A {}\n")
                .commit("feat: y")
                .fails()
                .says("<ratchetFrom>base</ratchetFrom>, which names no commit here");
    }

    @Test
    @Slow
    void aLargeCommitIsSharedAmongWorkersAndLosesNoFile() {
        installSpotless("<java><trimTrailingWhitespace/></java>");
        IntStream.range(0, 320).forEach(i -> repo.write("src/main/java/A" + i + ".java", "class A" + i + " {}  \n"));

        withoutMaven().git("add", ".").commit("feat: x").succeeds().says("320 files changed");

        assertThat(repo.ask("grep", "-h", "", "HEAD", "--", "src").lines())
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 320)
                        .mapToObj(i -> "class A" + i + " {}")
                        .toList());
        assertThat(repo.ask("status", "--porcelain")).isEmpty();
    }

    @Test
    @Slow
    @EveryMaven
    void whatCannotBeReproducedRunsThroughMavenAndStatusSaysWhy() {
        repo.write("src/main/java/Old.java", "class Old {}  \n");
        installSpotless(
                "<java><trimTrailingWhitespace/></java><pom><ratchetFrom>HEAD</ratchetFrom><trimTrailingWhitespace/></pom>");

        repo.mvn("githook:status")
                .succeeds()
                .says("spotless runs through Maven for *.java,pom.xml: its formats read git's history");
        repo.stage(A, "class A {}  \n").commit("feat: add A").succeeds();

        assertThat(List.of(repo.show("HEAD:" + A), repo.read("src/main/java/Old.java")))
                .containsExactly("class A {}\n", "class Old {}  \n");
    }

    @Test
    void aPluginThatCannotBeSetUpFailsNoBuildAndTheCommitSaysSo() {
        installSpotless("<java><googleJavaFormat><version>1.99.0</version></googleJavaFormat></java>");

        withoutMaven()
                .stage(A, "class A {}\n")
                .commit("feat: add A")
                .succeeds()
                .says("spotless is skipped: it could not be set up", "1.99.0");
    }

    @Test
    @Slow
    void aCommitThatFormatsThePomRefreshesOnce() {
        installSpotless("<pom><trimTrailingWhitespace/></pom>");
        String pom = repo.read("pom.xml") + "<!-- new -->";

        Outcome commit = repo.stage("pom.xml", pom + "  \n").commit("feat: x").succeeds();

        assertThat(commit.output()).containsOnlyOnce("refreshing the hooks");
        assertThat(repo.show("HEAD:pom.xml")).isEqualTo(pom.replaceAll("(?m) +$", "") + "\n");
    }

    @Test
    @Slow
    @NeedsPosix
    void bothVersionsOfAPartiallyStagedFileGoToOneWorker() {
        repo.script("format", "#!/bin/sh\necho $PPID >>'" + temp + "/workers'\nsed s/bad/good/\n");
        installSpotless("<java><nativeCmd><name>own</name><pathToExe>format</pathToExe></nativeCmd></java>");
        // The first commit starts further JVMs to make the class-data archive.
        repo.stage(A, "// first\n").commit("feat: x").succeeds();
        repo.write("../workers", "").stage(A, "// bad\n").write(A, "// bad\n// bad, and not staged\n");

        repo.commit("feat: y").succeeds();

        assertThat(repo.show("HEAD:" + A)).isEqualTo("// good\n");
        assertThat(repo.read(A)).isEqualTo("// good\n// good, and not staged\n");
        assertThat(repo.read("../workers").lines().distinct()).hasSize(1);
    }
}
