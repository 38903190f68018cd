package dev.githook.builtin.buildplugin;

import dev.githook.base.config.Setting;
import dev.githook.base.files.KeyValueSection;
import dev.githook.base.project.ProjectFiles;
import dev.githook.text.Glob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The settings of a built-in job's plugins in all modules, as a plan stores them.
 *
 * @param uses each goal of each module, in the order of a build
 * @param globs match at least all files that any of the goals would read
 * @param stored the names in the store that the settings need, and the jars outside it
 * @param throughMaven for each kind of file that only Maven can serve, a sentence that says why
 * @param awaitedFiles settings files that the build makes. While one of them is missing, all goals run through Maven.
 * @param unavailable why the job cannot run at all; empty if it can
 * @param year the year of the install, if the settings contain that year; else empty. Such settings may come from the
 *     build's date, and so expire with the year.
 */
public record ReactorSettings(
        List<Use> uses,
        List<String> globs,
        List<String> stored,
        List<String> throughMaven,
        List<String> awaitedFiles,
        String unavailable,
        String year) {
    public static final ReactorSettings NONE =
            new ReactorSettings(List.of(), List.of(), List.of(), List.of(), List.of(), "", "");

    /** Finds the settings in Maven's model. */
    @FunctionalInterface
    public interface Finder {
        /** For reading a configuration only to find its errors. */
        Finder NOTHING = (request, projectFiles) -> NONE;

        ReactorSettings find(Request request, ProjectFiles projectFiles) throws IOException;
    }

    /**
     * A built-in job, and its fields that matter for finding its settings.
     *
     * @param isOptional whether a project without the plugin gets {@link #NONE}, in place of a job that is unavailable
     */
    public record Request(String job, boolean viaMaven, boolean isOptional) {}

    /**
     * A module's use of a goal.
     *
     * @param directory the module's, relative to the top of the work tree
     * @param settings the name of its {@link PluginSettings} in the store
     * @param outside the other directories whose sources the goal reads
     */
    public record Use(String directory, String settings, List<String> outside) {
        boolean contains(String path) {
            for (String other : outside) {
                if (isBelow(other, path)) {
                    return true;
                }
            }
            return isBelow(directory, path);
        }

        private static boolean isBelow(String directory, String path) {
            return directory.isEmpty() || (path.startsWith(directory) && path.startsWith("/", directory.length()));
        }
    }

    /** For a job that could not be set up. Its glob matches every file, since nobody knows which ones it reads. */
    public static ReactorSettings unavailable(String reason) {
        return new ReactorSettings(List.of(), List.of("*"), List.of(), List.of(), List.of(), reason, "");
    }

    public static ReactorSettings load(KeyValueSection section) {
        List<Use> uses = new ArrayList<>();
        for (Setting use : Setting.parse(section.list("module"))) {
            int index = uses.size();
            uses.add(new Use(use.value(), use.name(), section.list("outside-" + index)));
        }
        return new ReactorSettings(
                uses,
                section.list("plugin-glob"),
                section.list("stored"),
                section.list("through-maven"),
                section.list("awaited"),
                section.text("unavailable"),
                section.text("year"));
    }

    public void store(KeyValueSection section) {
        section.put(
                        "module",
                        uses.stream()
                                .map(use -> use.settings() + "=" + use.directory())
                                .toList())
                .put("plugin-glob", globs)
                .put("stored", stored)
                .put("through-maven", throughMaven)
                .put("awaited", awaitedFiles)
                .put("unavailable", unavailable)
                .put("year", year);
        for (int i = 0; i < uses.size(); i++) {
            section.put("outside-" + i, uses.get(i).outside());
        }
    }

    /** The goals that read any of the paths, in the order of a build, each with its paths. */
    public List<ModuleGoal> goalsFor(List<String> paths, Path store, List<BuildPlugin> known) throws IOException {
        Map<String, PluginSettings> settingsByName = new HashMap<>();
        List<ModuleGoal> goals = new ArrayList<>();
        for (Use use : uses) {
            List<String> own = new ArrayList<>(paths);
            own.removeIf(path -> !use.contains(path));
            if (own.isEmpty()) {
                continue;
            }
            Path settingsFile = store.resolve(use.settings());
            PluginSettings settings = settingsByName.get(use.settings());
            if (settings == null) {
                settings = PluginSettings.read(settingsFile, known);
                settingsByName.put(use.settings(), settings);
            }
            keepWhatIsRead(own, settings, use.directory());
            if (own.isEmpty()) {
                continue;
            }
            if (isOfAnotherYear()) {
                settings = settings.throughMaven("its settings are from " + year);
            }
            goals.add(new ModuleGoal(use.directory(), settingsFile, settings, own));
        }
        return goals;
    }

    /**
     * The goals that check these paths as {@code models} check theirs, one for each module. A path may be in a module that
     * none of the models has, if its file has been moved. That module's first goal then takes it.
     */
    public List<ModuleGoal> goalsLike(List<ModuleGoal> models, List<String> paths, Path store) throws IOException {
        Map<String, ModuleGoal> goalsByModule = new LinkedHashMap<>();
        for (ModuleGoal goal :
                goalsFor(paths, store, List.of(models.get(0).settings().plugin()))) {
            boolean isModel = models.stream()
                    .anyMatch(model -> model.directory().equals(goal.directory())
                            && model.settingsFile().equals(goal.settingsFile()));
            if (isModel || !goalsByModule.containsKey(goal.directory())) {
                goalsByModule.put(goal.directory(), goal);
            }
        }
        return List.copyOf(goalsByModule.values());
    }
    /** Whether any goal may have to run through Maven. */
    public boolean mayNeedMaven() {
        return !throughMaven.isEmpty() || isOfAnotherYear();
    }

    /** Whether the work tree lacks one of the {@link #awaitedFiles}. */
    public boolean awaitsFilesIn(Path top) {
        for (String path : awaitedFiles) {
            if (!Files.isRegularFile(top.resolve(path))) {
                return true;
            }
        }
        return false;
    }

    private boolean isOfAnotherYear() {
        return !year.isEmpty() && !year.equals(thisYear());
    }

    /** In UTC, as Maven's timestamps are. */
    public static String thisYear() {
        return Year.now(ZoneOffset.UTC).toString();
    }

    private static void keepWhatIsRead(List<String> paths, PluginSettings settings, String module) {
        // These globs have no slash, so they match a file's name in any directory.
        Glob glob = Glob.forPaths(settings.globs());
        paths.removeIf(path -> !glob.matches(path) || !settings.reads(module, path));
    }
}
