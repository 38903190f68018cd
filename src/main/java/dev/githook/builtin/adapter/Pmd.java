package dev.githook.builtin.adapter;

import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.GoalSettings;
import dev.githook.builtin.buildplugin.LintResult;
import dev.githook.builtin.buildplugin.ParameterTable;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.builtin.buildplugin.Violation;
import dev.githook.text.Lines;
import dev.githook.text.UserError;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * maven-pmd-plugin. Its goal {@code check} forks the report goal {@code pmd}, and then judges that one's result file. Some
 * rules need the compiled classes, so it always runs through Maven.
 */
final class Pmd extends BuildPlugin {
    /**
     * Compiling runs the first half of the build. Its formatters must not rewrite the sources that PMD is to see, and its
     * other checks must not stop it.
     */
    private static final String SKIPPED_PLUGINS = "checkstyle cpd fmt formatter githook impsort license rat"
            + " spotless spotless.apply spotless.check spring-javaformat";

    Pmd() {
        super("pmd", "pmd", "org.apache.maven.plugins:maven-pmd-plugin", "check", "check");
    }

    @Override
    public ParameterTable parameters() {
        return new ParameterTable()
                .values("aggregate excludeFromFailureFile failOnViolation failurePriority maxAllowedViolations")
                .own("printFailingErrors project skip targetDirectory verbose");
    }

    @Override
    public List<String> fields() {
        return List.of("findings", "optional");
    }

    @Override
    public List<String> parametersForRules() {
        return List.of("rulesets");
    }

    @Override
    public Optional<String> forkedGoal() {
        return Optional.of("pmd");
    }

    /** A module may depend on the test classes of another. Maven finds those only after the phase test-compile. */
    @Override
    public String argumentsThatCompile(GoalSettings forked) {
        List<String> arguments = new ArrayList<>(List.of("-am"));
        for (String plugin : Lines.split(SKIPPED_PLUGINS, ' ')) {
            arguments.add("-D" + plugin + ".skip");
        }
        if (!forked.isOn("includeTests")) {
            arguments.add("-Dmaven.test.skip");
        }
        arguments.add("test-compile");
        return String.join(" ", arguments);
    }

    @Override
    public boolean isSkipped(GoalSettings settings, String goalName) {
        boolean hasNoSources =
                settings.all(PluginSettings.Fact.PACKAGING).contains("pom") && !settings.isOn("aggregate");
        return super.isSkipped(settings, goalName) || hasNoSources;
    }

    @Override
    public List<PluginSettings> prepare(GoalSettings settings) {
        if (settings.isOn("aggregate")) {
            throw new UserError("with <aggregate>, PMD checks all modules at once; write a <maven> job for it");
        }
        settings.needMaven("its findings depend on the compiled classes");
        String exclusions = settings.text("excludeFromFailureFile");
        if (!exclusions.isEmpty()) {
            // The goal opens this file by its name alone, so a relative path starts where Maven was started.
            settings.set(
                    "excludeFromFailureFile",
                    Path.of(settings.property("user.dir")).resolve(exclusions).toString());
        }
        GoalSettings report = settings.forked();
        return List.of(
                settings.finish(javaOr(report.element("includes")), sourceDirectories(report), "", Optional.empty()));
    }

    /** None if the settings name directories of their own. The job then takes the files of the whole module. */
    private static List<String> sourceDirectories(GoalSettings report) {
        List<String> directories = new ArrayList<>();
        if (report.isGiven("compileSourceRoots") || report.isGiven("testSourceRoots")) {
            return directories;
        }
        directories.addAll(report.all(PluginSettings.Fact.SOURCE_DIRECTORY));
        directories.addAll(report.all(PluginSettings.Fact.SOURCE_ROOT));
        if (report.isOn("includeTests")) {
            directories.addAll(report.all(PluginSettings.Fact.TEST_SOURCE_DIRECTORY));
            directories.addAll(report.all(PluginSettings.Fact.TEST_SOURCE_ROOT));
        }
        return directories;
    }

    @Override
    public boolean isJudgedByItsResultFile() {
        return true;
    }

    /** The property is for a build that checks before it compiles. The POM can override it, but not the first option. */
    @Override
    public List<String> optionsToGoOnAfterViolations() {
        return List.of("--fail-never", "-Dpmd.failOnViolation=false");
    }

    @Override
    public List<Violation> violations(LintResult result) {
        return PmdResult.read(result);
    }

    @Override
    public String resultFileInBuild(GoalSettings settings) {
        return new File(settings.inBuild("targetDirectory"), "pmd.xml").getPath();
    }
}
