package dev.githook.install;

import dev.githook.base.config.Setting;
import dev.githook.base.files.Disk;
import dev.githook.base.git.GitConfig;
import dev.githook.base.project.Drift;
import dev.githook.base.project.GithookDirectory;
import dev.githook.builtin.buildplugin.KeepWarm;
import dev.githook.install.HookScript.Found;
import dev.githook.message.Level;
import dev.githook.message.RuleSetting;
import dev.githook.plan.MessageCheck;
import dev.githook.plan.Plan;
import dev.githook.plan.PlanFile;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.Job;
import dev.githook.text.EnumNames;
import dev.githook.text.Printable;
import dev.githook.text.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Describes what is installed, and what {@code install} would change. */
public final class Status {
    private static final String INSTALL = "mvn githook:install";

    private final GithookDirectory githookDir;
    private final Plan wanted;
    private final List<String> lines = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();

    /** {@code wanted} is what the POM says now, and {@code maven} the Maven that jobs would use. */
    public Status(GithookDirectory githookDir, Plan wanted, String maven) throws IOException {
        this.githookDir = githookDir;
        this.wanted = wanted;
        GitConfig config = GitConfig.read(githookDir.repository().git());
        GitConfigChanges configChanges = new GitConfigChanges(githookDir, config);
        HooksPath path = new HooksPath(githookDir, config, configChanges);
        describeHooks(path);
        describeRules();
        describeHooksPath(path);
        describeConfiguredHooks(config);
        describeJava();
        addLine("Maven", maven);
        describeWorkers(config);
        describeSettings(config);
        describeSiblings();
        checkHooksPath(path);
        checkPlan();
        checkLeftovers();
    }

    public List<String> lines() {
        return lines;
    }

    /** Each problem with its fix. */
    public List<String> problems() {
        return problems;
    }

    private void describeHooksPath(HooksPath path) {
        String description = path.describe();
        Optional<String> chained = chainedDirectory(path);
        if (chained.isPresent()) {
            description += "; chains " + Printable.line(chained.get());
        }
        addLine("hooks path", description);
    }

    /** While git runs hooks from outside its directory, our scripts do not run and so chain nothing. */
    private static Optional<String> chainedDirectory(HooksPath path) {
        if (path.isOutsideGitDir()) {
            return Optional.empty();
        }
        return path.previousHooksPath();
    }

    private void checkHooksPath(HooksPath path) {
        if (path.pointsToOldLocation()) {
            problems.add(0, "the repository has moved, and git looks for hooks at its old place. Fix: " + INSTALL);
        } else if (path.isOutsideGitDir()) {
            problems.add(0, path.obstacle());
        }
    }

    private void describeHooks(HooksPath path) throws IOException {
        List<Plan> plans = new ArrayList<>(new PlanStore(githookDir).readAll());
        plans.add(wanted);
        ExpectedHooks scripts = ExpectedHooks.by(plans, chainedDirectory(path), githookDir.repository());
        HooksDirectory directory = new HooksDirectory(
                githookDir.repository(), path.directory(), wanted.project().version(), scripts.previousHooksPath());
        Table table = new Table("hook", "state", "jobs", "backups");
        for (HookFile hookFile : directory.survey(scripts.hooks())) {
            if (hookFile.wanted() || hookFile.found() != Found.ABSENT) {
                String backups =
                        hookFile.backups().files().stream().map(Disk::name).collect(Collectors.joining(", "));
                table.add(hookFile.hook().id(), state(hookFile), jobs(hookFile.hook()), backups);
                checkHook(hookFile);
            }
        }
        lines.addAll(table.lines());
    }

    private static String state(HookFile hookFile) throws IOException {
        if (hookFile.found() == Found.ABSENT) {
            return "missing";
        }
        String state = EnumNames.of(hookFile.found());
        boolean isOurs = hookFile.found() != Found.FOREIGN;
        if (isOurs && hookFile.backups().chained().isPresent()) {
            return state + ", chained";
        }
        return state;
    }

    private String jobs(Hook hook) {
        List<String> ids =
                new ArrayList<>(wanted.jobsOf(hook).stream().map(Job::id).toList());
        if (wanted.checksMessagesIn(hook)) {
            ids.add(MessageCheck.ID);
        }
        if (ids.isEmpty() && !wanted.opensWizardIn(hook) && wanted.scripts().contains(hook)) {
            return "(watches the POM)";
        }
        if (wanted.opensWizardIn(hook)) {
            ids.add("wizard");
        }
        return String.join(", ", ids);
    }

    private void checkHook(HookFile hookFile) {
        String problem = switch (hookFile.found()) {
            case ABSENT -> "is not installed. Fix: " + INSTALL;
            case FOREIGN -> "is another tool's, so our checks do not run. Fix, which keeps and chains it: " + INSTALL;
            case EDITED -> "was edited. Fix, which keeps the edit as a backup: " + INSTALL;
            case NEWER -> "is from a newer release of the plugin. Fix: raise the plugin's version in the POM";
            case STALE, CURRENT -> "is out of date. Fix: " + INSTALL;
        };
        if (hookFile.step() != HookFile.Step.KEEP || hookFile.found() == Found.NEWER) {
            problems.add(hookFile.hook().id() + " " + problem);
        }
    }

    private void describeRules() {
        Table table = new Table("rule", "level", "when", "value");
        wanted.messages().stream()
                .flatMap(check -> check.policy().rules().stream())
                .filter(rule -> rule.level() != Level.OFF)
                .sorted(Comparator.comparing(RuleSetting::name))
                .forEach(rule -> table.add(
                        rule.name(),
                        EnumNames.of(rule.level()),
                        rule.always() ? "always" : "never",
                        String.join(", ", rule.values())));
        lines.add("");
        if (wanted.messages().isPresent()) {
            lines.addAll(table.lines());
        } else {
            lines.add("commit messages are not checked");
        }
        lines.add("");
    }

    private void describeConfiguredHooks(GitConfig config) {
        for (String name : config.hookNames()) {
            List<String> events = new ArrayList<>();
            for (GitConfig.Entry entry : config.entries()) {
                if (entry.key().equals("hook." + name + ".event")) {
                    events.add(entry.value());
                }
            }
            // An empty value makes git forget the events before it.
            List<String> inForce = events.subList(events.lastIndexOf("") + 1, events.size());
            boolean isOff = inForce.isEmpty() || config.isFalse("hook." + name + ".enabled");
            String state = isOff ? "is switched off" : "runs on " + String.join(", ", inForce);
            String command = config.get("hook." + name + ".command", "");
            String scope = config.find("hook." + name + ".event")
                    .map(GitConfig.Entry::scope)
                    .orElse("");
            addLine(
                    "git's hook",
                    Printable.line(name + " " + state + ": " + command + " (" + scope + " config; needs git 2.54)"));
        }
    }

    private void describeJava() throws IOException {
        Optional<String> java = Launcher.recordedJava(githookDir);
        addLine("Java", java.map(Printable::line).orElse("none recorded yet"));
        if (java.isPresent() && !Files.isExecutable(Path.of(java.get()))) {
            problems.add(
                    "the Java that installed the hooks is gone, so they look in JAVA_HOME and on the PATH, which is slower. Fix: "
                            + INSTALL);
        }
    }

    private void describeWorkers(GitConfig config) throws IOException {
        String minutes =
                config.get(KeepWarm.GIT_KEY, Integer.toString(wanted.project().keepWarm()));
        List<String> workers = KeepWarm.describe(githookDir);
        workers.forEach(worker -> addLine("keepWarm", worker));
        Optional<String> obstacle = KeepWarm.obstacle(githookDir);
        if (!minutes.equals("0") && obstacle.isPresent()) {
            addLine("keepWarm", "not supported here, so hooks run cold: " + Printable.line(obstacle.get()));
        } else if (!minutes.equals("0") && workers.isEmpty()) {
            addLine("keepWarm", Printable.line(minutes) + " minutes; nothing is loaded now");
        }
    }

    private void describeSettings(GitConfig config) {
        for (Setting setting : wanted.gitConfig()) {
            String actual = config.get(setting.name(), "");
            String description = setting.name() + " = " + actual;
            if (!actual.equals(setting.value())) {
                description += " (the POM says " + setting.value() + ")";
            }
            addLine("git config", Printable.line(description));
        }
        if (!config.skippedJobs().isEmpty()) {
            addLine("you skip", Printable.names(config.skippedJobs()) + " (git config " + GitConfig.SKIP_JOB + ")");
        }
        if (config.isFalse("githook.enabled")) {
            problems.add(
                    0, "githook.enabled is false, so none of our checks run. Fix: git config --unset githook.enabled");
        }
    }

    private void describeSiblings() throws IOException {
        for (Plan other : new PlanStore(githookDir).readOwn()) {
            if (!other.project().pom().equals(wanted.project().pom())) {
                addLine(
                        "also follows",
                        Printable.line(other.project().pom()) + "; run status there for its jobs and rules");
            }
        }
    }

    private void checkPlan() throws IOException {
        Optional<Plan> installed = PlanFile.find(githookDir, wanted.project().pom());
        if (installed.isEmpty() || !Launcher.isWhole(githookDir)) {
            problems.add("a file that the hooks need in "
                    + githookDir.repository().show(githookDir.shared()) + " is missing or damaged. Fix: " + INSTALL);
            return;
        }
        List<String> changed = Drift.changed(installed.get().project(), githookDir);
        if (!changed.isEmpty()) {
            problems.add("the installed hooks are stale: " + Printable.line(String.join(", ", changed))
                    + " changed. Fix: " + INSTALL);
        } else if (!installed.get().jobs().equals(wanted.jobs())
                || !installed.get().messages().equals(wanted.messages())) {
            problems.add("the installed hooks are stale: a parent POM, a property or a tool's path has changed. Fix: "
                    + INSTALL);
        }
        for (Job job : installed.get().jobs()) {
            job.action().problem(githookDir).ifPresent(problem -> problems.add(problem + ". Fix: " + INSTALL));
        }
    }

    private void checkLeftovers() throws IOException {
        for (Path journal : githookDir.orphanedJournals()) {
            problems.add(githookDir.repository().show(journal)
                    + " holds unstaged edits from a worktree that was removed. Fix: " + INSTALL);
        }
        if (Files.exists(githookDir.journal())) {
            problems.add("unless a commit is running now, one was killed, and your unstaged edits are still in "
                    + githookDir.repository().show(githookDir.journal()) + ". Fix, which puts them back: " + INSTALL);
        }
        for (Path saved : Disk.list(githookDir.shared())) {
            if (Disk.name(saved).startsWith("saved")) {
                addLine(
                        "saved files",
                        githookDir.repository().show(saved) + " holds " + Printable.size(Disk.size(saved))
                                + " of file versions that were set aside; delete it when you no longer need them");
            }
        }
    }

    private void addLine(String name, String value) {
        lines.add(String.format(Locale.ROOT, "%-12s %s", name, value));
    }
}
