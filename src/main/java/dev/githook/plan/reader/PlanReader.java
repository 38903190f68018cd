package dev.githook.plan.reader;

import dev.githook.base.config.Artifacts;
import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.base.config.SharedElement;
import dev.githook.base.git.GitConfig;
import dev.githook.base.project.Project;
import dev.githook.base.project.ProjectFiles;
import dev.githook.builtin.buildplugin.KeepWarm;
import dev.githook.builtin.buildplugin.ReactorSettings;
import dev.githook.plan.MessageCheck;
import dev.githook.plan.Plan;
import dev.githook.plan.ReplacedTool;
import dev.githook.plan.WizardSetup;
import dev.githook.plan.job.Job;
import dev.githook.plan.job.JobReader;
import dev.githook.text.EnumNames;
import dev.githook.text.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads the whole configuration into a plan.
 *
 * @param inherited the configurations of the parent POMs, the most distant first
 * @param server whether the plan is for a bare repository
 */
public record PlanReader(
        ConfigElement configuration,
        List<ConfigElement> inherited,
        ProjectFiles projectFiles,
        Artifacts artifacts,
        ReactorSettings.Finder plugins,
        boolean server) {
    /** The build that a hook should repeat when it needs Maven. */
    public record Build(String pluginVersion, String mavenHome, List<String> options, List<String> profiles) {}

    /** A section, an optional subsection and a name, such as "pull.rebase" or "branch.main.remote". */
    private static final Pattern GIT_KEY =
            Pattern.compile("[A-Za-z][A-Za-z0-9-]*(\\.[^\\n=]+)?\\.[A-Za-z][A-Za-z0-9-]*");

    public Plan read(Build build) throws IOException {
        Optional<MessageCheck> messages =
                new MessagesReader(SharedElement.COMMIT_MESSAGE.in(configuration), projectFiles, artifacts).check();
        HooksReader hooks = new HooksReader(
                configuration, inherited, new JobReader(projectFiles, artifacts, plugins, server), projectFiles);
        List<Job> jobs = hooks.jobs(hook -> !server || hook.isServerSide());
        WizardSetup wizard = WizardReader.read(SharedElement.WIZARD.in(configuration), projectFiles, artifacts);
        List<Setting> gitConfig = gitConfig(SharedElement.GIT_CONFIG.in(configuration));
        Project.OnDrift onDrift =
                SharedElement.ON_DRIFT.in(configuration).choice(Project.OnDrift.values(), Project.OnDrift.REFRESH);
        // A bare repository has no work tree, so its plan has no POM to watch and keeps nothing warm.
        String pom = server ? "" : projectFiles.fromTop(projectFiles.pom());
        List<Project.Module> modules = projectFiles.modulesInUse();
        List<Project.Source> sources = List.of();
        if (!server) {
            sources = projectFiles.sources();
        }
        List<Setting> replaces = replaces(SharedElement.REPLACES.in(configuration));
        int keepWarm = 0;
        if (!server) {
            keepWarm = keepWarm(SharedElement.KEEP_WARM.in(configuration));
        }
        Project project = new Project(
                pom,
                build.pluginVersion(),
                modules,
                sources,
                onDrift,
                build.mavenHome(),
                build.options(),
                build.profiles(),
                replaces,
                keepWarm);
        if (server) {
            return new Plan(project, messages, jobs, hooks.parallel(), List.of(), WizardSetup.DEFAULT);
        }
        return new Plan(project, messages, jobs, hooks.parallel(), gitConfig, wizard);
    }

    private static int keepWarm(ConfigElement element) {
        if (element.isEmpty()) {
            return 0;
        }
        return element.check(() -> KeepWarm.parse(element.value()));
    }

    private static List<Setting> replaces(ConfigElement element) {
        List<Setting> replaces = new ArrayList<>();
        for (ConfigElement tool : element.requireNoText()
                .allowing(EnumNames.all(ReplacedTool.values()))
                .children()) {
            String entries = String.join(",", tool.items());
            ReplacedTool kind = EnumNames.parse(ReplacedTool.values(), tool.name(), "tool");
            boolean takesNames =
                    kind == ReplacedTool.SCRIPTS || !kind.skipVariable().isEmpty();
            if (entries.isEmpty() || !(takesNames || entries.equals(ReplacedTool.ALL))) {
                throw tool.error(
                        "the value must be \"all\"; in <pre-commit> and <lefthook>, it may also be a list of entries");
            }
            replaces.add(new Setting(tool.name(), entries));
        }
        return replaces;
    }

    private static List<Setting> gitConfig(ConfigElement element) {
        List<Setting> settings = element.settings();
        for (Setting setting : settings) {
            if (!GIT_KEY.matcher(setting.name()).matches()) {
                throw element.error(Printable.quoted(setting.name())
                        + " is not a git setting; write section.name, such as pull.rebase");
            }
            if (setting.name().equalsIgnoreCase(GitConfig.SKIP_JOB)) {
                throw element.error(GitConfig.SKIP_JOB
                        + " is each person's own choice; to skip a job for the team, give it <skip>true</skip>");
            }
            if (setting.name().equalsIgnoreCase("core.hooksPath")) {
                throw element.error(
                        "core.hooksPath would switch these hooks off; name a directory of scripts in <hooksDirectory> instead");
            }
        }
        return settings;
    }
}
