package dev.githook.builtin.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.config.ConfigElement;
import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.GoalSettings;
import dev.githook.builtin.buildplugin.ModulePaths;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.fixture.Plans;
import dev.githook.fixture.Poms;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which settings need Maven, for which files, and why. */
class FallbackTest {
    @TempDir
    Path temp;

    private List<PluginSettings> prepare(String job, String configuration) throws IOException {
        BuildPlugin plugin = BuildPlugins.ofJob(job).get(0);
        List<ConfigElement> parameters =
                Plans.configurationOf(Poms.with(configuration)).children();
        Set<String> names = new HashSet<>(Set.of("ratchetFrom"));
        parameters.forEach(parameter -> names.add(parameter.name()));
        Path top = temp.toRealPath();
        GoalSettings settings = new GoalSettings(
                new GoalSettings.Goal(plugin, "goal", names, Set.of(), List.of(), property -> ""),
                new ModulePaths(
                        top, top.resolve("target"), List.of(), Plans.files(top, top.resolve("pom.xml")), Map.of()));
        parameters.forEach(parameter -> settings.give(parameter.xml()));
        settings.mapPaths();
        return plugin.prepare(settings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spotless   | <java><endWithNewline/></java>                                                    | [*.java]
            spotless   | <java/><json><includes><i>a/*.json</i></includes><prettier/></json>               | [*.json] <prettier> cannot run on a copy of a file; [*.java]
            spotless   | <pom/><json><includes><i>*.xml</i></includes><prettier/></json>                   | [*.xml] <prettier> cannot run on a copy of a file; [pom.xml] <prettier> cannot run on a copy of a file
            spotless   | <java><ratchetFrom>a</ratchetFrom></java><pom/>                                   | [*.java, pom.xml] its formats read git's history in different ways
            spotless   | <java/><setLicenseHeaderYearsFromGitHistory>true</setLicenseHeaderYearsFromGitHistory> | [*.java] its formats read git's history in different ways
            spotless   | <java><licenseHeader><file>https://example.com/a</file></licenseHeader></java>    | [*.java] <file> is a URL
            spotless   | <java><replace><search>&lt;file>https://example.com</search></replace></java>     | [*.java]
            formatter  | <configFile a='b'>http://example.com/a</configFile>                               | [*.{java,js,html,xml,json,css}] <configFile> is a URL
            checkstyle | <includes>**/*.java</includes><configLocation>https://example.com</configLocation> | [*.java] <configLocation> is a URL
            checkstyle | <includes>**/*.java</includes><maxAllowedViolations>3</maxAllowedViolations>      | [*.java] <maxAllowedViolations> counts the violations of the whole module
            checkstyle | <includes>**/*.java</includes><tomorrow>1</tomorrow> | [*] <tomorrow> is a setting that githook does not know
            spotless   | <java><tomorrow/></java><pom/> | [*.java] <tomorrow> is a setting that githook does not know; [pom.xml]
            spotless   | <java><importOrder><tomorrow>1</tomorrow></importOrder></java> | [*.java] <tomorrow> is a setting that githook does not know
            spotless   | <formats><f><includes><i>a.md</i></includes><tomorrow/></f></formats> | [a.md] <tomorrow> is a setting that githook does not know
            spotless   | <tomorrow><endWithNewline/></tomorrow> | [*] <tomorrow> is a setting that githook does not know
            license    | <licenseSets><s><multi><header>https://example.com/a</header></multi></s></licenseSets> | [*] <header> is a URL
            license    | <quiet>true</quiet><dryRun>true</dryRun> | [*] <dryRun> writes other files than those that it is given
            rat        | <addLicenseHeaders>false</addLicenseHeaders> | [*]
            rat        | <addLicenseHeaders>forced</addLicenseHeaders> | [*] <addLicenseHeaders> changes files
            rat        | <numUnapprovedLicenses>2</numUnapprovedLicenses> | [*] <numUnapprovedLicenses> counts the files of the whole module
            """)
    void eachRunHasItsFilesAndItsReason(String job, String configuration, String runs) throws IOException {
        assertThat(prepare(job, configuration).stream()
                        .map(run -> (run.globs() + " " + run.route().storedText()).strip()))
                .containsExactly(runs.split("; ", -1));
    }

    @ParameterizedTest
    @CsvSource({
        "<licenseHeader a='b'><content>//</content></licenseHeader>, true",
        "<replace><search>&lt;licenseHeader></search></replace>, ''"
    })
    void onlyAHeaderNeedsARepositoryForItsRatchet(String step, String isNeeded) throws IOException {
        assertThat(prepare("spotless", "<ratchetFrom>a</ratchetFrom><java>" + step + "</java>")
                        .get(0)
                        .get(PluginSettings.Fact.NEEDS_REPOSITORY))
                .isEqualTo(isNeeded);
    }
}
