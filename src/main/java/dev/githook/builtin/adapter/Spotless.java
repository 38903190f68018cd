package dev.githook.builtin.adapter;

import dev.githook.base.config.ConfigElement;
import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.GoalRuns;
import dev.githook.builtin.buildplugin.GoalSettings;
import dev.githook.builtin.buildplugin.ModuleGoal;
import dev.githook.builtin.buildplugin.PluginSettings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** spotless-maven-plugin. Formats that start other programs are split off, and run through Maven. */
final class Spotless extends BuildPlugin {
    private static final String ONLY_FILES = "-DspotlessFiles={files:regex}";

    /** These steps install a program below target/, or need the real file. */
    private static final Set<String> NEED_MAVEN =
            Set.of("prettier", "eslint", "tsfmt", "biome", "rome", "idea", "expandWildcardImports");

    /** The parameters with children that are not formats. */
    private static final Set<String> NOT_FORMATS =
            Set.of("formats", "licenseHeader", "p2Mirrors", "upToDateChecking", "lintSuppressions");

    private static final Map<String, List<String>> DEFAULT_GLOBS = Map.of(
            "java", List.of("*.java"),
            "kotlin", List.of("*.kt"),
            "scala", List.of("*.scala", "*.sc"),
            "groovy", List.of("*.groovy"),
            "pom", List.of("pom.xml"),
            "antlr4", List.of("*.g4"));

    /** These steps start a program of the project's own. */
    private static final Set<String> PROGRAMS = Set.of("nativeCmd", "clangFormat", "black", "gofmt", "shfmt", "buf");

    Spotless() {
        super("spotless", "spotless", "com.diffplug.spotless:spotless-maven-plugin", "apply", "check");
    }

    @Override
    public boolean isSwitch(String property) {
        return super.isSwitch(property) || property.equalsIgnoreCase("ratchetFrom");
    }

    @Override
    public boolean isProgram(ConfigElement.Xml element) {
        return PROGRAMS.contains(element.name());
    }

    @Override
    public boolean rewritesWholeModule() {
        return false;
    }

    /** Spotless sets up all its steps, and so asks for their jars, when it works out whether files are up to date. */
    @Override
    public Optional<PluginSettings> toFetchJars(PluginSettings settings) {
        return Optional.of(settings.withConfiguration(
                settings.configuration().mapTexts((name, text) -> name.equals("enabled") ? "true" : text)));
    }

    @Override
    public void run(ModuleGoal moduleGoal, GoalRuns runs) throws IOException {
        SpotlessGit git = new SpotlessGit(runs.repository());
        List<String> paths = git.changedSinceRatchet(
                moduleGoal, runs.file(moduleGoal.paths().get(0)).commit());
        for (Map.Entry<String, List<String>> group : git.byLineEnds(paths).entrySet()) {
            runs.format(moduleGoal, group.getValue(), group.getKey());
        }
    }

    @Override
    public List<PluginSettings> prepare(GoalSettings values) {
        if (values.text("applySkip").equals("true") && values.text("checkSkip").equals("true")) {
            return List.of();
        }
        values.remove("applySkip");
        values.remove("spotlessFiles");
        values.locateFiles("file|\\w+File|editorConfigPath|\\w+Path", true);
        values.put(ConfigElement.Xml.of("upToDateChecking", List.of(ConfigElement.Xml.of("enabled", "false"))));
        values.set("lineEndings", lineEnds(values.text("lineEndings")));
        List<ConfigElement> formats = new ArrayList<>(values.element("formats").children());
        // The order of the goal's own list, in which <formats> come first.
        ConfigElement.root(values.xml()).children().stream()
                .filter(Spotless::isFormat)
                .forEach(formats::add);
        List<String> globs = formats.stream()
                .flatMap(format -> globs(format).stream())
                .distinct()
                .toList();
        Set<String> ratchets =
                formats.stream().map(format -> ratchet(format, values)).collect(Collectors.toSet());
        String ratchet = ratchets.size() == 1 ? ratchets.iterator().next() : "";
        if (ratchets.size() > 1
                || values.text("setLicenseHeaderYearsFromGitHistory").equals("true")) {
            return List.of(values.finish(globs, ONLY_FILES, "")
                    .throughMaven("its formats read git's history in different ways"));
        }
        List<PluginSettings> settings = new ArrayList<>();
        for (ConfigElement format : formats) {
            stepThatNeedsMaven(format)
                    .ifPresent(step -> settings.add(values.finish(globs(format), ONLY_FILES, ratchet)
                            .throughMaven("its step <" + step + "> cannot run on a copy of a file")));
        }
        keepOwnFormats(values, ratchet);
        List<String> ownGlobs = formats.stream()
                .filter(format -> stepThatNeedsMaven(format).isEmpty())
                .flatMap(format -> globs(format).stream())
                .distinct()
                .toList();
        if (!ownGlobs.isEmpty()) {
            settings.add(values.finish(ownGlobs, ONLY_FILES, ratchet));
        }
        return settings;
    }

    private static void keepOwnFormats(GoalSettings values, String ratchet) {
        // With a ratchet, Spotless updates the year in a licence header. It must then find a repository.
        boolean needsRatchet = !ratchet.isEmpty()
                && values.xml().hasAny(element -> element.name().equals("licenseHeader"));
        if (needsRatchet) {
            values.add(PluginSettings.Fact.NEEDS_REPOSITORY, "true");
            values.set("ratchetFrom", "HEAD");
        } else {
            values.remove("ratchetFrom");
        }
        values.put(ConfigElement.Xml.of(
                "formats",
                values.element("formats").children().stream()
                        .filter(format -> stepThatNeedsMaven(format).isEmpty())
                        .map(Spotless::withoutGit)
                        .toList()));
        for (ConfigElement format : ConfigElement.root(values.xml()).children()) {
            if (isFormat(format) && stepThatNeedsMaven(format).isPresent()) {
                values.remove(format.name());
            } else if (isFormat(format)) {
                values.put(withoutGit(format));
            }
        }
    }

    private static ConfigElement.Xml withoutGit(ConfigElement format) {
        List<ConfigElement.Xml> children = format.children().stream()
                .filter(child -> !child.name().equals("ratchetFrom"))
                .map(child -> child.name().equals("lineEndings")
                        ? ConfigElement.Xml.of(child.name(), lineEnds(child.text()))
                        : child.xml())
                .toList();
        return new ConfigElement.Xml(format.name(), "", format.xml().attributes(), children);
    }

    private static boolean isFormat(ConfigElement element) {
        return element.text().isEmpty()
                && !NOT_FORMATS.contains(element.name())
                && (!element.isEmpty() || DEFAULT_GLOBS.containsKey(element.name()));
    }

    private static Optional<String> stepThatNeedsMaven(ConfigElement format) {
        return format.children().stream()
                .map(ConfigElement::name)
                .filter(NEED_MAVEN::contains)
                .findFirst();
    }

    private static String ratchet(ConfigElement format, GoalSettings values) {
        String ratchet = format.child("ratchetFrom").isPresent()
                ? format.child("ratchetFrom").text()
                : values.text("ratchetFrom");
        return ratchet.equals("NONE") ? "" : ratchet;
    }

    private static String lineEnds(String setting) {
        return setting.isEmpty() || setting.toUpperCase(Locale.ROOT).startsWith("GIT_ATTRIBUTES")
                ? PluginSettings.LINE_ENDS
                : setting;
    }

    private static List<String> globs(ConfigElement format) {
        List<String> includes = format.child("includes").items();
        return includes.isEmpty() ? DEFAULT_GLOBS.getOrDefault(format.name(), List.of("*")) : asGlobs(includes);
    }
}
