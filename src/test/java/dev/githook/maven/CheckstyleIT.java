package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InMavenRepo;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Slow;
import dev.githook.install.SharedArchive;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckstyleIT extends InMavenRepo {
    private static final String A = "src/main/java/a/A.java";
    private static final String RULES = """
            <!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
            <module name="Checker">%s<module name="TreeWalker">
              <module name="AvoidStarImport"/><module name="TypeName"/><module name="MemberName"/><module name="EmptyStatement"/>
            </module></module>
            """;
    private static final String SOURCE = "package a;\nimport java.util.*;\nclass a { int X; { ; } }\n";

    private void install(String modules, String settings) {
        install("<checkstyle/>", modules, settings);
        SharedArchive.skipWorkerArchives(repo);
    }

    private void install(String job, String modules, String settings) {
        repo.write("config/rules.xml", RULES.formatted(modules))
                .write(
                        "pom.xml",
                        Poms.withPlugin(
                                job,
                                "org.apache.maven.plugins:maven-checkstyle-plugin:3.6.0",
                                "<configLocation>config/rules.xml</configLocation>" + settings));
        repo.record("feat: start").mvn("initialize").succeeds().omits("through Maven");
    }

    private List<String> refusedPlacesAndRules() {
        return repo.commit("feat: x")
                .fails()
                .output()
                .lines()
                .filter(line -> line.startsWith("src/"))
                .map(line -> line.replaceFirst(": .* \\[", " ["))
                .toList();
    }

    private static String suppressing(String check) {
        return "<!DOCTYPE suppressions PUBLIC '-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN' 'none'>"
                + "<suppressions><suppress checks='" + check + "' files='.'/></suppressions>";
    }

    @Test
    void withChangedLinesAnOldViolationPassesAndANewOneDoesNot() {
        repo.write(A, SOURCE);
        install("<checkstyle><lines>changed</lines></checkstyle>", "", "");

        repo.stage(A, "// moves every line\n" + SOURCE + "class b {}\n");
        assertThat(refusedPlacesAndRules()).containsExactly(A + ":5 [TypeName]");

        repo.stage(A, "// moves every line\n" + SOURCE).commit("feat: x").succeeds();
    }

    @Slow
    @ParameterizedTest
    @ValueSource(strings = {"${base}", "${base}/src/main/java"})
    void aBasedirLosesNoViolation(String basedir) {
        install(
                "<property name='basedir' value='" + basedir + "'/>",
                "<propertyExpansion>base=${project.basedir}</propertyExpansion><violationIgnore>naming,EmptyStatement</violationIgnore>");

        repo.stage(A, SOURCE);

        assertThat(refusedPlacesAndRules()).containsExactly(A + ":2 [AvoidStarImport]");
    }

    @Test
    @Slow
    void theRulesReadTheFilesThatTheyNameAndWriteNoneOfOurs() {
        String filter =
                "<module name='SuppressionFilter'><property name='file' value='%s'/><property name='optional' value='true'/></module>";
        repo.write("relative.xml", suppressing("TypeName")).write("lists/named.xml", suppressing("MemberName"));
        install(
                "<property name='cacheFile' value='cache'/>" + filter.formatted("relative.xml")
                        + filter.formatted("${lists}/named.xml"),
                "<propertyExpansion>lists=${project.basedir}/lists</propertyExpansion><outputFile>config/rules.xml</outputFile>");

        repo.stage(A, SOURCE);

        assertThat(refusedPlacesAndRules()).containsExactly(A + ":2 [AvoidStarImport]", A + ":3 [EmptyStatement]");
        assertThat(repo.ask("status", "--porcelain")).isEqualTo("A  " + A);
    }

    @Test
    @Slow
    void neighboursAreTheStagedOnes() {
        String bundle = "src/main/resources/messages";
        repo.write(bundle + "_de.properties", "a=1\n");
        install("<module name='Translation'/><module name='JavadocPackage'/>", "");
        repo.write(bundle + "_de.properties", "a=1\nb=2\n")
                .write(bundle + "_fr.properties", "c=3\n")
                .write("src/main/java/a/package-info.java", "package a;\n");

        repo.stage(bundle + ".properties", "a=1\nb=2\n").stage(A, "package a;\n");

        assertThat(refusedPlacesAndRules())
                .containsExactlyInAnyOrder(bundle + "_de.properties:1 [Translation]", A + ":1 [JavadocPackage]");
    }

    @Test
    @Slow
    void failsOnErrorIgnoresNothing() {
        install("", "<failsOnError>true</failsOnError><violationIgnore>naming,coding,imports</violationIgnore>");

        repo.stage(A, "import java.util.*;\n");

        assertThat(refusedPlacesAndRules()).containsExactly(A + ":1 [AvoidStarImport]");
    }

    @Test
    @Slow
    void throughMavenItStillJudgesTheStagedFilesAlone() {
        repo.write("src/main/java/a/Old.java", SOURCE);
        install("<checkstyle><viaMaven>true</viaMaven></checkstyle>", "", "");

        repo.write("src/main/java/b/A.java", SOURCE)
                .stage(A, "class A {}\n")
                .commit("feat: x")
                .succeeds();

        repo.stage(A, SOURCE)
                .commit("feat: y")
                .fails()
                .says(A + ":2: ", "[AvoidStarImport]")
                .omits("Old.java");
    }

    @Test
    @Slow
    void throughMavenOnlyChangedLinesCountInEveryModule() {
        String checkstyle = Poms.other(
                "org.apache.maven.plugins:maven-checkstyle-plugin:3.6.0",
                "<configLocation>config/rules.xml</configLocation>",
                "");
        String job = "<checkstyle><lines>changed</lines><viaMaven>true</viaMaven></checkstyle>";
        repo.write("config/rules.xml", RULES.formatted("")).write("pom.xml", Poms.reactor(job, checkstyle, "a b"));
        repo.write("a/pom.xml", Poms.module("a", "", "")).write("b/pom.xml", Poms.module("b", "", ""));
        repo.write("a/" + A, SOURCE).write("b/" + A, SOURCE).record("feat: start");
        repo.mvn("initialize").succeeds().omits("no effect");
        repo.stage("a/" + A, "// moves every line\n" + SOURCE);

        repo.stage("b/" + A, SOURCE + "class b {}\n")
                .commit("feat: x")
                .fails()
                .says("1 problem", "b/" + A + ":4: ", "[TypeName]")
                .omits("AvoidStarImport");

        repo.stage("b/" + A, SOURCE + "class B {}\n").commit("feat: x").succeeds();
    }

    @Test
    @Slow
    void throughMavenAFailureWithoutAViolationStillFails() {
        install("<checkstyle><lines>changed</lines><viaMaven>true</viaMaven></checkstyle>", "", "");

        repo.stage(A, "class {\n").commit("feat: x").fails().says("exit code 1", "A.java");
    }

    @Test
    @Slow
    void aPassWithAnUnstagedSuppressionSaysSo() {
        repo.write("skip.xml", suppressing("none"));
        install("<module name='SuppressionFilter'><property name='file' value='skip.xml'/></module>", "");

        repo.stage(A, "package a;\nclass A {}\n").commit("feat: x").succeeds().omits("differs");
        repo.write("skip.xml", suppressing(".")).stage(A, SOURCE);

        repo.commit("feat: y").succeeds().says("it used your skip.xml, which differs from the staged one");
    }

    @Slow
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theNameOfTheTemporaryDirectoryHasNoWordForASuppressionToMatch(boolean viaMaven) {
        // It matches a letter in the name of the directory that has the copy of the work tree.
        String filter = "<module name='SuppressionSingleFilter'><property name='checks' value='.'/>"
                + "<property name='files' value='[a-z][^/]*/repo/src/'/></module>";
        install("<checkstyle><viaMaven>" + viaMaven + "</viaMaven></checkstyle>", filter, "");

        repo.stage(A, "import java.util.*;\n");

        assertThat(refusedPlacesAndRules()).containsExactly(A + ":1 [AvoidStarImport]");
    }
}
