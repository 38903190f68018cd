package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InMavenRepo;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import dev.githook.fixture.RealMaven;
import dev.githook.fixture.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Slow
class InitIT extends InMavenRepo {
    private static final String TRIM = "<java><trimTrailingWhitespace/></java>";

    private static String spotless(String settings) {
        return Poms.other("com.diffplug.spotless:spotless-maven-plugin:3.1.0", settings, "");
    }

    private Outcome init(String body) {
        return repo.write("pom.xml", Poms.project("demo", body))
                .record("Start")
                .mvn(RealMaven.PLUGIN + ":init")
                .succeeds();
    }

    private static String build(String plugins) {
        return "<build><plugins>" + plugins + "</plugins></build>";
    }

    @Test
    void aPluginThatWouldDoNothingIsNamedAndGetsNoJob() {
        String fmt = Poms.other("com.spotify.fmt:fmt-maven-plugin:2.29", "", "");

        init(build(spotless("<skip>true</skip>" + TRIM)) + "<profiles><profile><id>style</id>" + build(fmt)
                        + "</profile></profiles>")
                .says(
                        "found spotless, but every module skips it",
                        "found fmt in the profile style",
                        "<commitMessage><skip>true</skip></commitMessage>");

        assertThat(repo.read("pom.xml"))
                .containsIgnoringWhitespaces("<pre-commit><secrets/><check-merge-conflict/></pre-commit>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " "})
    void aFormatterThatNoBuildRunsIsTriedOnTheCode(String space) {
        repo.write("src/main/java/A.java", "class A {}" + space + "\n");

        Outcome init = init(build(spotless(TRIM)))
                .says("its job runs on the staged files without Maven", "on pre-commit, spotless");

        assertThat(init.output().contains("your build never runs spotless, and 1 of the 1 file"))
                .isEqualTo(!space.isEmpty());
    }

    @Test
    void theNewPomIsFormattedLikeTheOld() {
        String rule = "<formats><format><includes><include>pom.xml</include></includes><replaceRegex><name>a</name>"
                + "<searchRegex>(spotless)/&gt;</searchRegex><replacement>$1 /&gt;</replacement></replaceRegex></format></formats>";

        init(build(spotless(rule)));

        assertThat(repo.read("pom.xml")).contains("<spotless />");
    }

    @Test
    void eachBuildNamesAnotherInstaller() {
        String execution =
                "<executions><execution><id>hooks</id><phase>deploy</phase><goals><goal>copy-resources</goal></goals>"
                        + "<configuration><outputDirectory>.git/hooks</outputDirectory></configuration></execution></executions>";

        init(build("<plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version>" + execution
                        + "</plugin>"))
                .says("the execution hooks of maven-resources-plugin still sets up hooks");

        repo.mvn("initialize").succeeds().says("the execution hooks of maven-resources-plugin also sets up git hooks");
    }

    /** Its phase is one that no test reaches, so the plugin is never fetched. */
    private static String hookPlugin(String phase) {
        return "<plugin><groupId>x</groupId><artifactId>git-build-hook-maven-plugin</artifactId><version>1</version>"
                + "<executions><execution><phase>" + phase
                + "</phase><goals><goal>install</goal></goals></execution></executions>"
                + "<configuration><installHooks><post-merge>old.sh</post-merge></installHooks></configuration></plugin>";
    }

    @Test
    void aHookPluginIsTranslatedFromPluginManagement() {
        repo.write("old.sh", "#!/bin/sh\n");

        init("<build><pluginManagement><plugins>" + hookPlugin("deploy")
                        + "</plugins></pluginManagement><plugins><plugin>"
                        + "<groupId>x</groupId><artifactId>git-build-hook-maven-plugin</artifactId></plugin></plugins></build>")
                .says("on post-merge, old-hook", "delete from pom.xml: the <plugin> git-build-hook-maven-plugin");
    }

    @Test
    void aHookPluginThatNoPlainBuildRunsBecomesNoJob() {
        repo.write("old.sh", "#!/bin/sh\n");

        init(build(hookPlugin("none")) + "<profiles><profile><id>mine</id>" + build(hookPlugin("deploy"))
                        + "</profile></profiles>")
                .says("git-build-hook-maven-plugin in the profile mine is not translated");

        assertThat(repo.read("pom.xml")).doesNotContain("old-hook");
    }

    @Test
    void aHookPluginInAModuleIsNamed() {
        repo.write(
                "a/pom.xml",
                "<project><modelVersion>4.0.0</modelVersion><groupId>g</groupId><artifactId>a</artifactId>"
                        + "<version>1</version>" + build(hookPlugin("deploy")) + "</project>");

        init("<modules><module>a</module></modules>")
                .says(
                        "a/pom.xml: \"git-build-hook-maven-plugin\" was not translated",
                        "git-build-hook-maven-plugin also sets up git hooks");
    }

    private static String checkstyle(String rule) {
        String rules = "<checkstyleRules><module name='Checker'><module name='TreeWalker'><module name='" + rule
                + "'/></module></module></checkstyleRules>";
        return Poms.other("org.apache.maven.plugins:maven-checkstyle-plugin:3.6.0", rules, "");
    }

    private Outcome initWithSources(String body) {
        return repo.write("pom.xml", Poms.project("demo", body).replace("<packaging>pom</packaging>", ""))
                .record("Start")
                .mvn(RealMaven.PLUGIN + ":init")
                .succeeds();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    TypeName   | class A {} | <checkstyle/>                                     | its job runs on the staged files
    TypeName   | class a {} | <checkstyle><findings>new</findings></checkstyle> | has findings in the code as it is now
    NoSuchRule | class A {} | <secrets/><check-merge-conflict/>                 | your build never runs it, and a test run has failed
    """)
    void aLinterThatNoBuildRunsIsTriedOnTheCode(String rule, String source, String jobs, String message) {
        repo.write("src/main/java/A.java", source + "\n");

        initWithSources(build(checkstyle(rule))).says(message);

        assertThat(repo.read("pom.xml")).containsIgnoringWhitespaces("<pre-commit>" + jobs + "</pre-commit>");
    }

    @Test
    void aLinterWhoseRulesAreOnlyForTheSiteGetsNoJob() {
        String withSunsRules = Poms.other("org.apache.maven.plugins:maven-checkstyle-plugin:3.6.0", "", "");
        String spotbugs = Poms.other("com.github.spotbugs:spotbugs-maven-plugin:1", "", "");

        init(build(withSunsRules + spotbugs) + "<reporting><plugins>" + checkstyle("TypeName")
                        + "</plugins></reporting>")
                .says("its rules stand only under <reporting>", "found spotbugs, for which there is no built-in job");

        assertThat(repo.read("pom.xml")).doesNotContain("<checkstyle/>", "<checkstyle>");
    }

    @Test
    void fixersRunInTheOrderOfTheBuild() {
        String formatter = Poms.other(
                "com.diffplug.spotless:spotless-maven-plugin:3.1.0", TRIM, Poms.execution("apply", "process-sources"));
        String license = Poms.other(
                "com.mycila:license-maven-plugin:4.6",
                "<header>header.txt</header>",
                Poms.execution("format", "generate-sources"));
        repo.write("header.txt", "Ours\n");

        init(build(formatter + license)).says("on pre-commit, license, spotless");
    }
}
