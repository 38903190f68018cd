package dev.githook.builtin.buildplugin;

import dev.githook.base.config.ConfigElement;
import dev.githook.text.Lines;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** All that we know of one Maven plugin. The defaults are those of a formatter for Java files. */
public abstract class BuildPlugin {
    /** An execution in a POM. */
    public record Execution(List<String> goals, ConfigElement configuration) {}

    /** Its name in stored settings, and the start of its properties. */
    public final String id;

    /** The id of the built-in job that runs it. */
    public final String job;

    /** {@code groupId:artifactId} */
    public final String key;

    /** The goal whose result the job gives. */
    public final String goal;

    private final String checkGoal;

    protected BuildPlugin(String id, String job, String key, String goal, String checkGoal) {
        this.id = id;
        this.job = job;
        this.key = key;
        this.goal = goal;
        this.checkGoal = checkGoal;
    }

    /** The elements that only its job has. */
    public List<String> fields() {
        return List.of();
    }

    /** Whether one of the plugin's executions in a module has settings for the job. */
    public boolean counts(Execution execution, List<Execution> all) {
        return execution.goals().contains(goal) || execution.goals().contains(checkGoal);
    }

    /** Whether a -D option of this name tells one build to narrow the plugin's work. */
    public boolean isSwitch(String property) {
        return property.matches("(?i)" + id + "(?!.*version).*");
    }

    /** Whether Maven leaves the expressions in this parameter to the plugin. */
    public boolean isVerbatim(String parameter) {
        return false;
    }

    /** Makes the settings fit for a run on a copy. Each result is one run of the goal. */
    public List<PluginSettings> prepare(GoalSettings settings) {
        return List.of(settings.finish(List.of("*.java")));
    }

    /** If the goal asks Maven for jars, settings with which it does so even when it has no files. */
    public Optional<PluginSettings> toFetchJars(PluginSettings settings) {
        return Optional.empty();
    }

    /** Whether an element of the settings starts another program. */
    public boolean isProgram(ConfigElement.Xml element) {
        return false;
    }

    /** The class of a component that the plugin has of its own, by the name of its interface. */
    public Optional<String> component(String type) {
        return Optional.empty();
    }

    /** Whether the goal changes files, and cannot be told which. */
    public boolean rewritesWholeModule() {
        return true;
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

    /** Runs the goal in a hook, and takes its result. */
    public void run(ModuleGoal moduleGoal, GoalRuns runs) throws IOException {
        runs.format(moduleGoal, moduleGoal.paths(), "");
    }
}
