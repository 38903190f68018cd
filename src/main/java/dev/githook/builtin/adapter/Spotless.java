package dev.githook.builtin.adapter;

import dev.githook.base.config.ConfigElement;
import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.GoalRunner;
import dev.githook.builtin.buildplugin.GoalSettings;
import dev.githook.builtin.buildplugin.ModuleGoal;
import dev.githook.builtin.buildplugin.ParameterTable;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** spotless-maven-plugin. The formats that need Maven are split off, so that the others stay fast. */
final class Spotless extends BuildPlugin {
    private static final String ONLY_FILES = "-DspotlessFiles={files:regex}";

    /** The parameter for Spotless's index of the files that are formatted already. */
    private static final String INDEX = "upToDateChecking";

    private static final String LANGUAGES =
            "antlr4 asciidoc cpp css gherkin go groovy java javascript json kotlin markdown"
                    + " pom protobuf python rdf scala shell sql tableTest toml typescript yaml";

    Spotless() {
        super("spotless", "spotless", "com.diffplug.spotless:spotless-maven-plugin", "apply", "check");
    }

    @Override
    public ParameterTable parameters() {
        return new ParameterTable()
                .values(
                        "encoding filePatterns lineEndings lintSuppressions ratchetFrom setLicenseHeaderYearsFromGitHistory")
                .values("upToDateChecking")
                .group(LANGUAGES, SpotlessSteps.format())
                .listOfGroups("formats", SpotlessSteps.format())
                .group("licenseHeader", SpotlessSteps.licenseHeader())
                .own(
                        "applySkip baseDir buildDir checkSkip goal m2eEnableForIncrementalBuild mavenSession project repositories")
                .own("repositorySystemSession skip spotlessIdeHook spotlessIdeHookUseStdIn spotlessIdeHookUseStdOut");
    }

    @Override
    public boolean isSkipped(GoalSettings settings, String goalName) {
        return super.isSkipped(settings, goalName) || settings.isOn(goalName + "Skip");
    }

    @Override
    public boolean isSwitch(String property) {
        return super.isSwitch(property) || property.equalsIgnoreCase("ratchetFrom");
    }

    @Override
    public List<Place> placesOfFiles() {
        return List.of(Place.START, Place.MODULE);
    }

    @Override
    public boolean isProgram(ConfigElement.Xml element) {
        return SpotlessSteps.PROGRAMS.contains(element.name());
    }

    @Override
    public List<String> filesAbove(PluginSettings settings) {
        List<String> names = new ArrayList<>();
        addFilesAbove(settings.configuration(), names);
        return names;
    }

    /** Spotless sets up all its steps, and so asks for their jars, when it works out whether files are up to date. */
    @Override
    public Optional<PluginSettings> toFetchJars(PluginSettings settings) {
        List<ConfigElement.Xml> parameters =
                new ArrayList<>(settings.configuration().children());
        parameters.removeIf(parameter -> parameter.name().equals(INDEX));
        parameters.add(index("true"));
        return Optional.of(settings.withConfiguration(ConfigElement.Xml.of("configuration", parameters)));
    }

    @Override
    public void format(ModuleGoal moduleGoal, GoalRunner runs) throws IOException {
        SpotlessGit git = new SpotlessGit(runs.repository());
        List<String> paths = git.changedSinceRatchet(
                moduleGoal, runs.file(moduleGoal.paths().get(0)).revision());
        for (Map.Entry<String, List<String>> group : git.byLineEnds(paths).entrySet()) {
            runs.format(moduleGoal, group.getValue(), group.getKey());
        }
    }

    @Override
    public List<PluginSettings> prepare(GoalSettings settings) {

        settings.set("lineEndings", SpotlessFormat.lineEnds(settings.text("lineEndings")));
        List<SpotlessFormat> formats = Stream.concat(
                        settings.element("formats").children().stream(), languages(settings))
                .map(SpotlessFormat::new)
                .toList();
        prepareIndex(settings, formats);
        List<String> ratchets = formats.stream()
                .map(format -> format.ratchet(settings.text("ratchetFrom")))
                .distinct()
                .toList();
        if (ratchets.size() > 1 || settings.isOn("setLicenseHeaderYearsFromGitHistory")) {
            return List.of(finish(settings, formats, Optional.empty())
                    .throughMaven("its formats read git's history in different ways"));
        }
        // Only some versions of Spotless let this property win over the POM.
        String ratchetProperty = settings.property("ratchetFrom");
        if (!ratchetProperty.isEmpty() && !ratchetProperty.equals(settings.text("ratchetFrom"))) {
            settings.needMaven("the property ratchetFrom differs from <ratchetFrom>");
        }
        Optional<String> ratchet =
                ratchets.stream().filter(revision -> !revision.isEmpty()).findFirst();
        List<PluginSettings> runs = new ArrayList<>();
        List<SpotlessFormat> withoutMaven = new ArrayList<>();
        for (SpotlessFormat format : formats) {
            Optional<String> whyMaven = whyMaven(format, formats, settings);
            if (whyMaven.isPresent()) {
                runs.add(finish(settings, List.of(format), ratchet).throughMaven(whyMaven.get()));
            } else {
                withoutMaven.add(format);
            }
        }
        // This changes the settings, so it comes after the runs through Maven have been made from them.
        keepOnly(withoutMaven, settings, ratchet);
        PluginSettings rest = finish(settings, withoutMaven, ratchet);
        if (!rest.globs().isEmpty()) {
            runs.add(rest);
        }
        return runs;
    }

    /**
     * The index only costs time in a fresh copy, unless two formats share a file. With the index, Spotless skips that file in
     * the second format, so it then stays as the build has it.
     */
    private static void prepareIndex(GoalSettings settings, List<SpotlessFormat> formats) {
        boolean mayShareFiles = formats.stream()
                .anyMatch(format -> !sharingFiles(format, formats, settings).isEmpty());
        if (!mayShareFiles) {
            settings.put(index("false"));
        } else if (settings.isGiven(INDEX)) {
            String isEnabled = settings.element(INDEX).child("enabled").text();
            settings.put(index(isEnabled.isEmpty() ? "false" : isEnabled));
        }
    }

    private static ConfigElement.Xml index(String isEnabled) {
        return ConfigElement.Xml.of(INDEX, List.of(ConfigElement.Xml.of("enabled", isEnabled)));
    }

    /** Formats that may share a file must be in one run. So if one of them needs Maven, all do. */
    private static Optional<String> whyMaven(SpotlessFormat format, List<SpotlessFormat> all, GoalSettings settings) {
        return Stream.concat(Stream.of(format), sharingFiles(format, all, settings).stream())
                .flatMap(one -> one.whyMaven().stream())
                .findFirst();
    }

    /** The other formats that may take one of this format's files. */
    private static List<SpotlessFormat> sharingFiles(
            SpotlessFormat format, List<SpotlessFormat> all, GoalSettings settings) {
        List<SpotlessFormat> others = new ArrayList<>(all);
        others.remove(format);
        others.removeIf(other -> !format.mayShareFilesWith(other, BuildPlugin::asGlobs, settings.sourceDirectories()));
        return others;
    }

    private static Stream<ConfigElement> languages(GoalSettings settings) {
        return Lines.split(LANGUAGES, ' ').stream().map(settings::element).filter(ConfigElement::isPresent);
    }

    private static PluginSettings finish(
            GoalSettings settings, List<SpotlessFormat> formats, Optional<String> ratchet) {
        List<String> globs = formats.stream()
                .flatMap(format -> format.globs(BuildPlugin::asGlobs).stream())
                .distinct()
                .toList();
        List<String> directories = formats.stream()
                .flatMap(format -> format.directories(settings.sourceDirectories()).stream())
                .distinct()
                .toList();
        // If the POM has <filePatterns>, Maven ignores the option that limits a run to the job's files.
        String mavenOption = settings.isGiven("filePatterns") ? "" : ONLY_FILES;
        return settings.finish(globs, directories, mavenOption, ratchet);
    }

    /** Removes the formats that need Maven from the settings, and prepares the others to run on a copy. */
    private static void keepOnly(List<SpotlessFormat> withoutMaven, GoalSettings settings, Optional<String> ratchet) {
        // With a ratchet, Spotless updates the year in a licence header. It must then find a repository.
        // The copy gets one in which every file differs from HEAD.
        if (ratchet.isPresent()
                && (settings.xml().hasAny(element -> element.name().equals("licenseHeader"))
                        || withoutMaven.stream().anyMatch(SpotlessFormat::hasUnusualPatterns))) {
            settings.add(PluginSettings.Fact.NEEDS_REPOSITORY, "true");
            settings.set("ratchetFrom", "HEAD");
        } else {
            settings.remove("ratchetFrom");
        }
        settings.put(ConfigElement.Xml.of(
                "formats", withoutGit(settings.element("formats").children(), withoutMaven)));
        for (ConfigElement language : languages(settings).toList()) {
            settings.remove(language.name());
            withoutGit(List.of(language), withoutMaven).forEach(settings::put);
        }
    }

    private static List<ConfigElement.Xml> withoutGit(List<ConfigElement> formats, List<SpotlessFormat> kept) {
        List<ConfigElement.Xml> keptElements =
                kept.stream().map(format -> format.element().xml()).toList();
        return formats.stream()
                .filter(element -> keptElements.contains(element.xml()))
                .map(SpotlessFormat::new)
                .map(SpotlessFormat::withoutGit)
                .toList();
    }

    private static void addFilesAbove(ConfigElement.Xml element, List<String> names) {
        if (SpotlessSteps.FILES_ABOVE.containsKey(element.name())) {
            names.add(SpotlessSteps.FILES_ABOVE.get(element.name()));
        }
        for (ConfigElement.Xml child : element.children()) {
            addFilesAbove(child, names);
        }
    }
}
