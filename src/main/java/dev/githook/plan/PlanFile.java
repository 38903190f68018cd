package dev.githook.plan;

import dev.githook.files.Stanza;
import dev.githook.files.StanzaFile;
import dev.githook.text.Names;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes and reads a plan. Stanza and key names are a stored format: add to them, but never change them. */
public final class PlanFile {
    private PlanFile() {}

    public static String format(Plan plan) {
        Project project = plan.project();
        List<Stanza> stanzas = new ArrayList<>();
        stanzas.add(new Stanza("project")
                .put("pom", project.pom())
                .put("version", project.version())
                .put("dormant", plan.isDormant())
                .put("on-drift", Names.of(project.onDrift()))
                .put("maven-home", project.mavenHome())
                .put("maven-option", project.mavenOptions())
                .put("profile", project.profiles())
                .put("parallel", names(plan.parallel()))
                .put("git-config", pairs(plan.gitConfig())));
        project.modules()
                .forEach(module -> stanzas.add(
                        new Stanza("module").put("id", module.artifactId()).put("folder", module.folder())));
        project.sources()
                .forEach(source -> stanzas.add(
                        new Stanza("source").put("path", source.path()).put("copy", source.copy())));
        plan.messages().ifPresent(check -> stanzas.addAll(MessageStanzas.of(check)));
        plan.jobs().forEach(job -> stanzas.add(JobStanza.of(job)));
        WizardSetup wizard = plan.wizard();
        stanzas.add(new Stanza("wizard")
                .put("on-commit", wizard.onCommit())
                .put("type", pairs(wizard.types()))
                .put("question", pairs(wizard.questions()))
                .put("skip", names(wizard.skipped()))
                .put("jar", wizard.jars()));
        return StanzaFile.format(stanzas);
    }

    /** Like {@link #read}, but passes over a damaged file, so that a build can replace it. */
    public static Optional<Plan> readIfWhole(Path file) throws IOException {
        try {
            return Optional.of(read(file));
        } catch (StanzaFile.NewerFormat e) {
            throw e;
        } catch (UserError | NumberFormatException damaged) {
            return Optional.empty();
        }
    }

    public static Plan read(Path file) throws IOException {
        List<Stanza> stanzas = StanzaFile.read(file);
        if (stanzas.isEmpty() || !stanzas.get(0).name().equals("project")) {
            throw StanzaFile.damaged(file);
        }
        List<Project.Module> modules = new ArrayList<>();
        List<Project.Source> sources = new ArrayList<>();
        List<Job> jobs = new ArrayList<>();
        WizardSetup wizard = WizardSetup.DEFAULT;
        for (Stanza stanza : stanzas) {
            switch (stanza.name()) {
                case "module" -> modules.add(new Project.Module(stanza.text("id"), stanza.text("folder")));
                case "source" -> sources.add(new Project.Source(stanza.text("path"), stanza.text("copy")));
                case "job" -> jobs.add(JobStanza.read(stanza));
                case "wizard" ->
                    wizard = new WizardSetup(
                            stanza.flag("on-commit"),
                            settings(stanza.list("type")),
                            settings(stanza.list("question")),
                            constants(WizardSetup.Question.values(), stanza.list("skip")),
                            stanza.list("jar"));
                default -> {}
            }
        }
        Stanza head = stanzas.get(0);
        Project project = new Project(
                head.text("pom"),
                head.text("version"),
                modules,
                sources,
                Names.parse(Project.OnDrift.values(), head.text("on-drift"), "onDrift"),
                head.text("maven-home"),
                head.list("maven-option"),
                head.list("profile"));
        return new Plan(
                project,
                MessageStanzas.read(stanzas),
                jobs,
                constants(Hook.values(), head.list("parallel")),
                settings(head.list("git-config")),
                wizard,
                head.flag("dormant"));
    }

    static List<String> names(List<? extends Enum<?>> constants) {
        return constants.stream().map(Names::of).toList();
    }

    static <E extends Enum<E>> List<E> constants(E[] all, List<String> names) {
        List<E> constants = new ArrayList<>();
        for (String name : names) {
            constants.add(Names.parse(all, name, "stored name"));
        }
        return constants;
    }

    static List<String> pairs(List<Setting> settings) {
        return settings.stream()
                .map(setting -> setting.name() + "=" + setting.value())
                .toList();
    }

    static List<Setting> settings(List<String> pairs) {
        List<Setting> settings = new ArrayList<>();
        for (String pair : pairs) {
            int equals = pair.indexOf('=');
            settings.add(new Setting(pair.substring(0, Math.max(0, equals)), pair.substring(equals + 1)));
        }
        return settings;
    }
}
