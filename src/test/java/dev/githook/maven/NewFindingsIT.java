package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InMavenRepo;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Slow;
import dev.githook.install.SharedArchive;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NewFindingsIT extends InMavenRepo {
    private static final String A = "src/main/java/a/A.java";
    private static final String B = "src/main/java/a/B.java";
    private static final String OLD = "package a;\nclass A {\n\tint a() {\n\t\treturn 42;\n\t}\n}\n";
    private static final String HARMLESS = "// A remark.\n" + OLD;
    private static final String WORSE = OLD.replace("class A {\n", "class A {\n\tint b() {\n\t\treturn 42;\n\t}\n");
    private static final String NEW = "<checkstyle><findings>new</findings></checkstyle>";

    private void install(String hooks) {
        String rules = """
                <!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
                <module name="Checker"><module name="TreeWalker"><module name="MagicNumber"/><module name="UnusedImports"/></module></module>
                """;
        String pom = Poms.withPlugin(
                "<jobs/>",
                "org.apache.maven.plugins:maven-checkstyle-plugin:3.6.0",
                "<configLocation>rules.xml</configLocation>");
        repo.write("rules.xml", rules).write("pom.xml", pom.replace(Poms.hook("pre-commit", "<jobs/>"), hooks));
        repo.record("feat: start").mvn("initialize").succeeds();
        SharedArchive.skipWorkerArchives(repo);
    }

    private static List<String> placesAndRules(Outcome outcome) {
        return outcome.fails()
                .output()
                .lines()
                .filter(line -> line.startsWith("src/"))
                .map(line -> line.replaceFirst(": .* \\[", " ["))
                .toList();
    }

    @Test
    void ofManyEditedFilesExactlyThePlantedFindingsAreReported() {
        Random random = new Random(33);
        List<OldCode> files = IntStream.range(0, 100)
                .mapToObj(i -> new OldCode("Cart" + i, random))
                .toList();
        files.forEach(file -> repo.write(file.path(), file.text()));
        install(Poms.hook("pre-commit", NEW));
        repo.git("rm", "-qr", "src");
        List<String> planted = new ArrayList<>();
        for (OldCode file : files) {
            file.edit();
            repo.write(file.path(), file.text());
            planted.addAll(file.newFindings());
        }

        Outcome commit = repo.git("add", "src").commit("feat: x");

        assertThat(planted).hasSizeGreaterThan(50);
        assertThat(placesAndRules(commit)).containsExactlyInAnyOrderElementsOf(planted);
    }

    @Test
    @Slow
    void onlyAFileWhoseEarlierVersionDoesNotParseLosesItsOldFindings() {
        repo.write(A, OLD).write(B, OLD + "}");
        install(Poms.hook("pre-commit", NEW));

        Outcome commit = repo.stage(A, HARMLESS).stage(B, OLD).commit("feat: x");

        assertThat(placesAndRules(commit)).containsExactly(B + ":4 [MagicNumber]");
        commit.says("the earlier version of " + B + " could not be checked");
    }

    @Test
    @Slow
    void aMergeMayBringTheFindingsOfBothSides() {
        repo.write(A, OLD);
        install(Poms.hook("pre-commit", NEW));
        repo.git("switch", "-qc", "side").write(A, WORSE).write(B, OLD).record("feat: side");
        repo.git("switch", "-q", "main")
                .write(A, OLD + "class C { int c = 42 + 1; }\n")
                .record("feat: main");

        repo.git("merge", "-q", "--no-commit", "side")
                .commit("chore: merge")
                .succeeds()
                .says("ok      checkstyle");
    }

    @Test
    @Slow
    void aPushANamedFileAndTheCheckCompareWithTheirOwnBase() {
        repo.write(A, OLD);
        install("<hooks><pre-commit>" + NEW + "</pre-commit><pre-push>" + NEW + "</pre-push></hooks>");
        repo.origin();
        repo.gitWithoutHooks("push", "-q", "origin", "main");

        repo.write(A, WORSE);
        assertThat(placesAndRules(repo.tryGit("hook", "run", "pre-commit", "--", A)))
                .containsExactly(A + ":4 [MagicNumber]");

        repo.record("feat: worse").write(A, "// A remark.\n" + WORSE).record("feat: harmless");
        assertThat(placesAndRules(repo.tryGit("push", "-q", "origin", "main"))).containsExactly(A + ":5 [MagicNumber]");
        repo.mvn("githook:check", "-Dgithook.from=origin/main").fails().says("1 problem", A + ":5: ");
    }

    @Test
    @Slow
    void throughMavenARenamedFileKeepsItsOldFindings() {
        repo.write(A, OLD);
        install(Poms.hook("pre-push", "<checkstyle><findings>new</findings><viaMaven>true</viaMaven></checkstyle>"));
        repo.origin();
        repo.gitWithoutHooks("push", "-q", "origin", "main");

        repo.git("mv", A, B).write(B, HARMLESS).record("feat: rename");
        repo.tryGit("push", "-q", "origin", "main").succeeds().says("ok      checkstyle");

        repo.write(B, WORSE).record("feat: worse");
        assertThat(placesAndRules(repo.tryGit("push", "-q", "origin", "main"))).containsExactly(B + ":4 [MagicNumber]");
    }
}
