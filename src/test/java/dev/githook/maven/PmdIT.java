package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InMavenRepo;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Slow;
import org.junit.jupiter.api.Test;

/** The module app needs core. Both have an old finding, and MissingOverride can be found only with core's classes. */
@Slow
class PmdIT extends InMavenRepo {
    private static final String APP = "app/src/main/java/App.java";
    private static final String OLD = "class App extends Core {\n    private int old;\n}\n";

    private void install(String job) {
        String pmd = Poms.other(
                "org.apache.maven.plugins:maven-pmd-plugin:3.28.0",
                "<rulesets><ruleset>rules.xml</ruleset></rulesets><linkXRef>false</linkXRef>",
                Poms.execution("check", "verify"));
        String plugins = pmd
                + Poms.other(
                        "org.apache.maven.plugins:maven-compiler-plugin:" + System.getProperty("it.compiler"),
                        "<release>17</release>",
                        "")
                + Poms.other(
                        "org.apache.maven.plugins:maven-resources-plugin:" + System.getProperty("it.resources"),
                        "",
                        "");
        String needsCore =
                "<dependencies><dependency><groupId>com.example</groupId><artifactId>core</artifactId><version>1</version></dependency></dependencies>";
        repo.write("rules.xml", """
                        <ruleset name="ours" xmlns="http://pmd.sourceforge.net/ruleset/2.0.0">
                          <description>Two rules</description>
                          <rule ref="category/java/bestpractices.xml/MissingOverride"/>
                          <rule ref="category/java/bestpractices.xml/UnusedPrivateField"/>
                        </ruleset>
                        """)
                .write(".mvn/maven.config", "--lax-checksums\n")
                .write("pom.xml", Poms.reactor(job, plugins, "core app"))
                .write("core/pom.xml", Poms.module("core", "", ""))
                .write("app/pom.xml", Poms.module("app", "", needsCore))
                .write("core/src/main/java/Core.java", "public class Core { private int old; void run() {} }\n")
                .write(APP, OLD)
                .write("app/src/main/java/Other.java", "class Other { private int old; }\n")
                .record("feat: start");
    }

    @Test
    void onlyTheNewFindingInTheStagedFileIsReported() {
        install("<pmd><findings>new</findings></pmd>");
        repo.mvn("initialize").succeeds();
        repo.stage(APP, OLD.replace("}", "    void run() {}\n}"))
                .stage("app/src/test/java/Check.java", "not compiled\n");

        Outcome commit = repo.commit("feat: x").fails().says("1 file", "1 problem", APP + ":3: ", "[MissingOverride]");

        commit.omits("UnusedPrivateField");
        assertThat(repo.has("app/target")).isFalse();
    }

    @Test
    void codeThatDoesNotCompileFailsWithTheCompilersMessage() {
        install("<pmd/>");
        repo.mvn("initialize").succeeds();

        repo.stage(APP, "class App { Missing field; }\n")
                .commit("feat: x")
                .fails()
                .says("Maven failed before the linter had a result", "cannot find symbol");
    }

    @Test
    void compareProvesIt() {
        install("<pmd/>");

        repo.mvn("githook:compare").succeeds().says("pmd: same (6 findings)");
    }
}
