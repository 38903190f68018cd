package dev.githook.builtin.buildplugin;

import dev.githook.base.config.ConfigElement;
import dev.githook.text.Glob;
import dev.githook.text.Lines;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** All that we know of one Maven plugin. The defaults are those of a formatter that takes directories of sources. */
public abstract class BuildPlugin {
    /** An execution in a POM. */
    public record Execution(List<String> goals, ConfigElement configuration) {}

    /** Where a plugin looks for a file that its settings name by a relative path. */
    public enum Place {
        /** The directory in which the build starts. */
        START,
        MODULE,
        /** The directories of the module's parent POMs. */
        PARENTS
    }

    /** Its name in stored settings, and the start of its properties. */
    public final String id;

    /** The id of the built-in job that runs it. */
    public final String job;

    /** {@code groupId:artifactId} */
    public final String key;

    /** The goal whose result the job gives. */
    public final String goal;

    /** The goal with which a build checks the same. For a linter, it equals {@link #goal}. */
    public final String checkGoal;

    protected BuildPlugin(String id, String job, String key, String goal, String checkGoal) {
        this.id = id;
        this.job = job;
        this.key = key;
        this.goal = goal;
        this.checkGoal = checkGoal;
    }

    public final boolean isLinter() {
        return goal.equals(checkGoal);
    }

    /** The parameters of {@link #goal}, in every version that we support. */
    public abstract ParameterTable parameters();

    /** The elements that its job has, and other kinds of job do not. */
    public List<String> fields() {
        return List.of("optional", "viaMaven");
    }

    /** For a linter that has rules by default: the parameters with which a project chooses its own. */
    public List<String> parametersForRules() {
        return List.of();
    }
    /** Whether one of the plugin's executions in a module has settings for the job. */
    public boolean counts(Execution execution, List<Execution> all) {
        return execution.goals().contains(goal) || execution.goals().contains(checkGoal);
    }

    /** For a linter that needs compiled classes: the report goal that {@link #goal} forks to do the work. */
    public Optional<String> forkedGoal() {
        return Optional.empty();
    }

    /** For such a linter: what stands before its goal on Maven's command line, so that the classes are there. */
    public String argumentsThatCompile(GoalSettings forked) {
        return "";
    }
    /** Whether these settings, which were read for one of the two goals, tell that goal to do nothing. */
    public boolean isSkipped(GoalSettings settings, String goalName) {
        return settings.isOn("skip");
    }

    /** Whether a -D option of this name tells one build to narrow the plugin's work. */
    public boolean isSwitch(String property) {
        return property.matches("(?i)" + id + "(?!.*version).*");
    }

    /** Whether Maven leaves the expressions in this parameter to the plugin. */
    public boolean isVerbatim(String parameter) {
        return false;
    }

    /** In the order of the search. It is empty for a goal that opens files without the help of a component. */
    public List<Place> placesOfFiles() {
        return List.of();
    }

    /** Whether the goal reads the history of its files when the plugin has these dependencies, each {@code groupId:artifactId}. */
    public boolean readsHistoryWith(List<String> dependencies) {
        return false;
    }

    /** Makes the settings fit for a run on a copy. Each result is one run of the goal. */
    public abstract List<PluginSettings> prepare(GoalSettings settings);

    /**
     * Why the goal needs Maven, where only its files or its jars can tell.
     *
     * @param resources gives the content for the value of a parameter, or for a name on the plugin's class path
     */
    public Optional<String> review(PluginSettings settings, Function<String, Optional<byte[]>> resources) {
        return Optional.empty();
    }

    /** If the goal asks Maven for jars, settings with which it does so even when it has no files. */
    public Optional<PluginSettings> toFetchJars(PluginSettings settings) {
        return Optional.empty();
    }

    /** Whether the goal has a verdict on a symbolic link. A copy has no links, so a link makes it run through Maven. */
    public boolean checksLinks() {
        return false;
    }
    /** Whether an element of the settings starts another program. */
    public boolean isProgram(ConfigElement.Xml element) {
        return false;
    }

    /** The class of a component that the plugin has of its own, by the name of its interface. */
    public Optional<String> component(String type) {
        return Optional.empty();
    }

    /** The names of the files that the goal looks for in a file's directory and in those above it. */
    public List<String> filesAbove(PluginSettings settings) {
        return List.of();
    }

    /** Tells by its path whether the goal may look at a file besides its own. Nothing if it looks at no other. */
    public Optional<Predicate<String>> neighbours(ModuleGoal moduleGoal) {
        Set<String> paths = new HashSet<>();
        for (String name : filesAbove(moduleGoal.settings())) {
            paths.add(name);
            for (String path : moduleGoal.paths()) {
                for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
                    paths.add(path.substring(0, slash + 1) + name);
                }
            }
        }
        return paths.isEmpty() ? Optional.empty() : Optional.of(paths::contains);
    }

    /** Runs a formatter's goal in a hook, and takes its result. */
    public void format(ModuleGoal moduleGoal, GoalRunner runs) throws IOException {
        runs.format(moduleGoal, moduleGoal.paths(), "");
    }

    /** The findings that count in a linter's result. None if it cannot be read. */
    public List<Violation> violations(LintResult result) {
        return List.of();
    }

    /** The file in which a real build leaves such a result, if Maven gets {@link #optionsForAResultFile}. May be empty. */
    public String resultFileInBuild(GoalSettings settings) {
        return "";
    }

    public List<String> optionsForAResultFile() {
        return List.of();
    }

    /**
     * Whether {@link #violations} gives the verdict of a run through Maven, in place of Maven's exit code. That is for a goal
     * that also checks other files than the job's, and other modules.
     */
    public boolean isJudgedByItsResultFile() {
        return false;
    }

    /** For such a goal: the options with which a violation in one module does not stop the next. */
    public List<String> optionsToGoOnAfterViolations() {
        return List.of();
    }
    /** Options that keep a run through Maven to these files, besides those in the stored arguments. */
    public List<String> mavenOptions(List<String> paths) {
        return List.of();
    }

    /** Globs for file names that match at least what Maven's include patterns match. The plugin applies those itself. */
    protected static List<String> asGlobs(List<String> patterns) {
        return patterns.stream()
                .flatMap(pattern -> Lines.items(pattern).stream())
                .map(pattern -> pattern.startsWith("%regex[") ? "*" : pattern.replaceFirst("^.*[/\\\\]", ""))
                .map(name -> name.matches("[\\w.*?-]+") && !name.equals("**") ? name : "*")
                .distinct()
                .toList();
    }

    /** The globs for a parameter with include patterns, which by default takes Java files. Such goals ignore case. */
    protected static List<String> javaOr(ConfigElement includes) {
        if (includes.isEmpty()) {
            return List.of("*.java");
        }
        return asGlobs(includes.items()).stream().map(Glob.NO_CASE::concat).toList();
    }
}
