package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InMavenRepo;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Slow;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompareIT extends InMavenRepo {
    private static final String A = "src/main/java/a/A.java";
    private static final String SOURCE = "package a;\n\nclass A {}\n";

    private Outcome compare(String pom) {
        return repo.write(A, SOURCE).write("pom.xml", pom).record("feat: start").mvn("githook:compare");
    }

    @Test
    void aJobWithTheBuildsResultIsProvenAndNothingOfOursChanges() {
        repo.write(A, SOURCE).record("feat: start").write(A, SOURCE + "// mine  \n");
        repo.write("pom.xml", Poms.withSpotless("", "<java><trimTrailingWhitespace/></java>"));
        List<String> before =
                List.of(repo.picture("src"), repo.ask("status", "--porcelain"), repo.ask("ls-files", "--stage"));

        repo.mvn("githook:compare").succeeds().says("spotless runs without Maven", "spotless: same (1 file changed)");

        assertThat(List.of(repo.picture("src"), repo.ask("status", "--porcelain"), repo.ask("ls-files", "--stage")))
                .isEqualTo(before);
    }

    @Test
    @Slow
    @NeedsPosix
    void aPlantedDifferenceFailsAndViaMavenMendsIt() {
        String step = "<nativeCmd><name>own</name><pathToExe>format</pathToExe></nativeCmd>";
        repo.script("format", """
                #!/bin/sh
                case $(ps -ww -o args= -p $PPID) in *.Launcher*) side=maven ;; *) side=hook ;; esac
                sed "s/^package.*/package $side;/"
                """);
        String pom = Poms.withSpotless("", "<java>" + step + "</java>");

        compare(pom)
                .fails()
                .says(
                        "spotless: DIFFERENT",
                        A + ":1",
                        "Maven:    \"package maven;\\n\"",
                        "the hook: \"package hook;\\n\"",
                        "<viaMaven>true</viaMaven>");
        compare(pom.replace("<spotless/>", "<spotless><viaMaven>true</viaMaven></spotless>"))
                .succeeds()
                .says("runs through Maven for *.java: the job has <viaMaven>", "spotless: same (1 file changed)");
    }

    @Test
    @Slow
    @NeedsPosix
    void aJobThatHasViaMavenIsNotToldToSetIt() {
        repo.script("format", "#!/bin/sh\nsed \"s/^package.*/package p$(pwd | cksum | tr -d ' ');/\"\n");
        String pom = Poms.withSpotless(
                "", "<java><nativeCmd><name>own</name><pathToExe>format</pathToExe></nativeCmd></java>");

        compare(pom.replace("<spotless/>", "<spotless><viaMaven>true</viaMaven></spotless>"))
                .fails()
                .says("spotless: DIFFERENT", "write a <maven> job")
                .omits("Give the job <viaMaven>");
    }

    @Test
    @Slow
    void eachFileOfAFormatGetsTheLineEndsOfItsAttributes() {
        repo.write(".gitattributes", "*.sh eol=lf\n*.bat eol=crlf\n")
                .write("a.sh", "  echo a\n")
                .write("b.bat", "  echo b\r\n");
        String format =
                "<format><includes><include>*.sh</include><include>*.bat</include></includes><trimTrailingWhitespace/></format>";

        compare(Poms.withSpotless("", "<lineEndings>GIT_ATTRIBUTES</lineEndings><formats>" + format + "</formats>"))
                .succeeds()
                .says("spotless runs without Maven", "spotless: same (2 files changed)");
    }

    @Test
    @Slow
    void aSampleThatTheGoalLeavesAloneProvesNothing() {
        compare(Poms.withSpotless("", "<java><endWithNewline/></java>"))
                .fails()
                .says("not proven, because the real goal changed nothing");
    }

    @Slow
    @ParameterizedTest
    @ValueSource(strings = {"<checkstyle/>", "<checkstyle><viaMaven>true</viaMaven></checkstyle>"})
    void aLintersFindingsAreCompared(String job) {
        String rules = "<checkstyleRules><module name='Checker'><module name='TreeWalker'><module name='UnusedImports'>"
                + "<property name='id' value='no-unused'/></module></module></module></checkstyleRules>";

        compare(Poms.withPlugin(job, "org.apache.maven.plugins:maven-checkstyle-plugin:3.6.0", rules))
                .succeeds()
                .says("checkstyle: same (1 finding)");
    }

    @Test
    @Slow
    void ratsFindingsAreComparedThroughMavenToo() {
        compare(Poms.withPlugin("<rat><viaMaven>true</viaMaven></rat>", "org.apache.rat:apache-rat-plugin:0.16.1", ""))
                .succeeds()
                .says("rat: same (2 findings)");
    }

    /** Before 3.1, the goal needs the jars of the modules that a module depends on. */
    @Test
    @Slow
    void aModuleInWhichTheRealGoalCannotStartProvesNothing() {
        String checkstyle = Poms.other(
                "org.apache.maven.plugins:maven-checkstyle-plugin:2.17",
                "<configLocation>sun_checks.xml</configLocation>",
                "");
        String needsA =
                "<dependencies><dependency><groupId>${project.groupId}</groupId><artifactId>a</artifactId><version>${project.version}</version></dependency></dependencies>";
        repo.write("a/pom.xml", Poms.module("a", "", "")).write("b/pom.xml", Poms.module("b", "", needsA));
        repo.write("a/" + A, SOURCE).write("b/" + A, SOURCE);

        compare(Poms.reactor("<checkstyle/>", checkstyle, "a b"))
                .fails()
                .says("checkstyle: not proven", "it did not start in the module b", "run mvn install first")
                .omits("DIFFERENT", "<viaMaven>");
    }

    /** The oldest and the newest version are in ProjectPluginsIT. */
    @Test
    @Slow
    void spotlessNeedsNoMavenAtAnyVersionAtWhichItsInsidesChange() {
        List<String> versions = List.of("2.35.0", "2.37.0", "3.0.0", "3.1.0", "3.5.0", "3.10.4");
        for (String version : versions) {
            String formatter = version.startsWith("2")
                    ? "<trimTrailingWhitespace/>"
                    : "<palantirJavaFormat><version>" + System.getProperty("it.palantir")
                            + "</version></palantirJavaFormat>";
            String spotless = Poms.other(
                    "com.diffplug.spotless:spotless-maven-plugin:" + version,
                    "<java>" + formatter + "<licenseHeader><file>header.txt</file></licenseHeader></java>",
                    "");
            repo.write(version + "/pom.xml", Poms.module("v" + version, spotless, ""))
                    .write(version + "/" + A, SOURCE);
        }
        repo.write("header.txt", "// ours\n");

        compare(Poms.reactor("<spotless/>", "", String.join(" ", versions)))
                .succeeds()
                .says("spotless runs without Maven", "spotless: same (6 files changed)");
    }
}
