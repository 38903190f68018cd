package dev.githook.maven.config;

import dev.githook.plan.Job;
import dev.githook.plan.MessageCheck;
import dev.githook.plan.Plan;
import dev.githook.plan.Project;
import dev.githook.plan.Setting;
import dev.githook.plan.WizardSetup;
import dev.githook.text.Printable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads the whole configuration into a plan.
 *
 * @param inherited the configurations of the parent POMs, the most distant first
 * @param server whether the plan is for a bare repository
 */
public record PlanReader(Node configuration, List<Node> inherited, Site site, Artifacts artifacts, boolean server) {
    /** The build that a hook should repeat when it needs Maven. */
    public record Build(String pluginVersion, String mavenHome, List<String> options, List<String> profiles) {}

    private static final Pattern GIT_KEY =
            Pattern.compile("[A-Za-z][A-Za-z0-9-]*(\\.[^\\n=]+)?\\.[A-Za-z][A-Za-z0-9-]*");

    public Plan read(Build build) throws IOException {
        Optional<MessageCheck> messages =
                new MessagesReader(configuration.child("commitMessage"), site, artifacts).check();
        HooksReader hooks = new HooksReader(configuration, inherited, new JobReader(site, artifacts, server), site);
        List<Job> jobs = hooks.jobs(hook -> !server || hook.isServerSide());
        WizardSetup wizard = WizardReader.read(configuration.child("wizard"), site, artifacts);
        List<Setting> gitConfig = gitConfig(configuration.child("gitConfig"));
        Project.OnDrift onDrift =
                configuration.child("onDrift").choice(Project.OnDrift.values(), Project.OnDrift.REFRESH);
        Project project = new Project(
                server ? "" : site.fromTop(site.pom()),
                build.pluginVersion(),
                site.modulesInUse(),
                server ? List.of() : site.sources(),
                onDrift,
                build.mavenHome(),
                build.options(),
                build.profiles());
        return server
                ? new Plan(project, messages, jobs, hooks.parallel(), List.of(), WizardSetup.DEFAULT)
                : new Plan(project, messages, jobs, hooks.parallel(), gitConfig, wizard);
    }

    private static List<Setting> gitConfig(Node node) {
        List<Setting> settings = node.settings();
        for (Setting setting : settings) {
            if (!GIT_KEY.matcher(setting.name()).matches()) {
                throw node.error(Printable.quoted(setting.name())
                        + " is no git setting; those read section.name, as pull.rebase does");
            }
            if (setting.name().equalsIgnoreCase("core.hooksPath")) {
                throw node.error(
                        "core.hooksPath would switch these hooks off; name a folder of scripts in <hooksDirectory> instead");
            }
        }
        return settings;
    }
}
