package dev.githook.builtin.adapter;

import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.GoalSettings;
import dev.githook.builtin.buildplugin.ParameterTable;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.text.Lines;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Mycila's license-maven-plugin, which adds a licence header or brings it up to date. */
final class License extends BuildPlugin {
    /** The values of the project that a header can use, as in {@code ${project.name}}. */
    private static final String PROJECT_VALUES =
            "groupId artifactId version name description inceptionYear url organization.name organization.url";

    License() {
        super("license", "license", "com.mycila:license-maven-plugin", "format", "check");
    }

    /** Before version 4, the goal had the parameters of one set. Their names are aliases since. */
    @Override
    public ParameterTable parameters() {
        return licenseSet()
                .listOfGroups("licenseSets", licenseSet())
                .values(
                        "aggregate copyrightYearRangeSeparator defaultInlineHeaderStyles defaultProperties defaultUseDefaultExcludes")
                .values("encoding failIfUnknown legacyConfigExcludes legacyConfigHeaderSections legacyConfigIncludes")
                .values("legacyConfigInlineHeader legacyConfigKeywords mapping prohibitLegacyUse skipExistingHeaders")
                .values("failOnShallow skipOnShallow strictCheck useDefaultMapping")
                .files("defaultHeaderDefinitions legacyConfigHeader legacyConfigValidHeaders")
                .group("legacyConfigMulti", multi())
                .sources("defaultBasedir")
                .own(
                        "concurrencyFactor dependencyEnforce dependencyExceptionMessage dependencyPolicies dependencyScopes")
                .own("failIfMissing nThreads project quiet reportFormat reportLocation reportSkipped session")
                .own("settings skip warnIfShallow")
                .maven("dryRun", "writes other files than those that it is given");
    }

    @Override
    public List<PluginSettings> prepare(GoalSettings settings) {
        settings.set("reportSkipped", "true");
        settings.describeModules();
        for (String name : Lines.split(PROJECT_VALUES, ' ')) {
            String value = settings.property("project." + name);
            if (!value.isEmpty()) {
                settings.add(PluginSettings.Fact.PROJECT, "project." + name + "=" + value);
            }
        }
        return List.of(settings.finish(List.of("*"), List.of(), "", Optional.empty()));
    }

    @Override
    public boolean readsHistoryWith(List<String> dependencies) {
        List<String> extensions = dependencies.stream()
                .filter(dependency -> dependency.startsWith(key + "-"))
                .toList();
        return extensions.equals(List.of(key + "-git"));
    }

    @Override
    public Optional<String> review(PluginSettings settings, Function<String, Optional<byte[]>> resources) {
        Optional<byte[]> provider =
                resources.apply("META-INF/services/com.mycila.maven.plugin.license.PropertiesProvider");
        if (provider.isPresent()
                && settings.get(PluginSettings.Fact.NEEDS_REPOSITORY).isEmpty()) {
            return Optional.of("one of its dependencies gives each file values of its own");
        }
        return Optional.empty();
    }

    private static ParameterTable licenseSet() {
        return new ParameterTable()
                .values(
                        "excludes headerSections includes inlineHeader inlineHeaderStyles keywords properties useDefaultExcludes")
                .files("header headerDefinitions validHeaders")
                .group("multi", multi())
                .sources("basedir");
    }

    private static ParameterTable multi() {
        return new ParameterTable()
                .values("inlineHeader inlineHeaders preamble separator separators")
                .files("header headers");
    }
}
