package dev.githook.install;

import dev.githook.files.Disk;
import dev.githook.files.Lock;
import dev.githook.git.GitConfig;
import dev.githook.plan.Blobs;
import dev.githook.plan.Hook;
import dev.githook.plan.Plan;
import dev.githook.plan.Project;
import dev.githook.plan.State;
import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Installs and removes a project's hooks. Each step leaves a working repository, so it may be killed at any point. */
public final class Installer {
    private final State state;
    private final String version;
    private final Reporter reporter;
    private final PlanShelf shelf;
    private final boolean makesArchive;

    public Installer(State state, String version, Reporter reporter) {
        this(state, version, reporter, true);
    }

    /** Without the class-data archive, the first install is a second faster and every hook a little slower. */
    Installer(State state, String version, Reporter reporter, boolean makesArchive) {
        this.makesArchive = makesArchive;
        this.state = state;
        this.version = version;
        this.reporter = reporter;
        this.shelf = new PlanShelf(state);
    }

    /** Makes the hooks match the plan, renews the stamp if there is one, and returns whether anything changed. */
    public boolean install(Plan plan, Blobs blobs, Path pluginJar, boolean takeOver, Optional<BuildStamp> stamp)
            throws IOException {
        GitConfig config = GitConfig.read(state.repository().git());
        if (config.isFalse("githook.enabled") && !plan.project().isServer()) {
            reporter.info("hooks are switched off here by: git config githook.enabled false");
            return false;
        }
        HooksPath path = new HooksPath(state, config, new ConfigLedger(state, config));
        if (path.leadsOutside() && !path.wasLeftBehind()) {
            if (!takeOver) {
                throw new UserError(path.obstacle());
            }
            path.requireOverridable();
        }
        return Lock.await(lock(), () -> {
            // A build that held the lock before us may have changed the settings.
            boolean setsConfig = path.leadsOutside() || !plan.gitConfig().isEmpty();
            boolean changed = write(
                    plan,
                    blobs,
                    pluginJar,
                    setsConfig ? GitConfig.read(state.repository().git()) : config);
            if (stamp.isPresent()) {
                stamp.get().renew(state, plan, config);
            }
            return changed;
        });
    }

    private boolean write(Plan plan, Blobs blobs, Path pluginJar, GitConfig config) throws IOException {
        ConfigLedger ledger = new ConfigLedger(state, config);
        HooksPath path = new HooksPath(state, config, ledger);
        shelf.requireKnownFormat();
        new HookFolder(state.repository(), path.folder(), version, "").requireKnownFormat();

        Launcher launcher = new Launcher(state, pluginJar);
        blobs.writeTo(state.store());
        launcher.write();
        boolean isNewPlan = shelf.put(plan);
        if (!Files.isDirectory(path.folder())) {
            Disk.write(madeFolder(), "");
        }
        List<Plan> plans = shelf.readAll();
        boolean changed = !match(plans, path, ledger).isEmpty() || isNewPlan;
        if (path.leadsOutside()) {
            path.takeOver();
            reporter.info(
                    "git now runs this repository's own hooks, and they run those of " + Printable.line(path.former()));
        }
        shelf.sweep(plans, launcher.jar());
        if (makesArchive) {
            launcher.archive().makeIfMissing();
        }
        if (changed) {
            reporter.info(plan.hooks().isEmpty() ? "this project has no hooks" : "installed " + names(plan.hooks()));
        }
        return changed;
    }

    private List<Hook> match(List<Plan> plans, HooksPath path, ConfigLedger ledger) throws IOException {
        Wanted wanted = Wanted.by(plans, path.former(), state.repository());
        List<Hook> changed = new HookFolder(state.repository(), path.folder(), version, wanted.former())
                .match(wanted.hooks(), reporter);
        ledger.match(plans.stream().flatMap(plan -> plan.gitConfig().stream()).toList(), reporter);
        return changed;
    }

    /** Drops this work tree's plans of projects that are no more, and returns whether there were any. */
    public boolean retire(Predicate<Project> isSuperseded) throws IOException {
        List<Project> retired =
                shelf.readOwn().stream().map(Plan::project).filter(isSuperseded).toList();
        return !retired.isEmpty()
                && Lock.await(lock(), () -> {
                    GitConfig config = GitConfig.read(state.repository().git());
                    ConfigLedger ledger = new ConfigLedger(state, config);
                    for (Project project : retired) {
                        shelf.removeOwn(project);
                        reporter.info("this project's hooks replace those of " + Printable.line(project.pom()));
                    }
                    match(shelf.readAll(), new HooksPath(state, config, ledger), ledger);
                    return true;
                });
    }

    /** Removes the hooks of the project with this POM; those of all projects when none has it. */
    public void uninstall(Optional<String> pom) throws IOException {
        Lock.await(lock(), () -> {
            GitConfig config = GitConfig.read(state.repository().git());
            ConfigLedger ledger = new ConfigLedger(state, config);
            HooksPath path = new HooksPath(state, config, ledger);
            List<Plan> plans = shelf.readAll();
            new HookFolder(state.repository(), path.folder(), version, "").requireKnownFormat();
            boolean isOneOfThem = plans.stream()
                    .anyMatch(plan -> pom.equals(Optional.of(plan.project().pom())));
            Predicate<Plan> stays = plan -> isOneOfThem
                    && !pom.equals(Optional.of(plan.project().pom()))
                    && Files.exists(
                            state.repository().top().resolve(plan.project().pom()));
            List<Plan> staying = plans.stream().filter(stays).toList();
            if (staying.isEmpty()) {
                removeAll(plans, path, ledger);
            } else {
                shelf.remove(stays.negate());
                match(staying, path, ledger);
                reporter.info("removed this project's hooks; those of "
                        + Printable.line(staying.get(0).project().pom()) + " stay");
            }
            return true;
        });
        Disk.deleteIfEmpty(state.shared());
    }

    private void removeAll(List<Plan> plans, HooksPath path, ConfigLedger ledger) throws IOException {
        ledger.revertAll(reporter);
        Set<Hook> removed = EnumSet.noneOf(Hook.class);
        HookFolder folder = new HookFolder(state.repository(), path.folder(), version, "");
        folder.restoreOrphans(Wanted.by(plans, "", state.repository()).hooks(), reporter);
        removed.addAll(folder.match(Set.of(), reporter));
        if (!path.folder().equals(state.hooks()) && !Files.isSymbolicLink(state.hooks())) {
            removed.addAll(new HookFolder(state.repository(), state.hooks(), version, "").match(Set.of(), reporter));
        }
        if (Files.exists(madeFolder())) {
            Disk.deleteIfEmpty(path.folder());
        }
        for (Path own : state.workTreeFolders()) {
            for (Path file : Disk.list(own)) {
                if (State.holdsUsersWork(file)) {
                    reporter.warn("kept " + state.repository().show(file)
                            + ", which holds text of yours; delete it once you have looked");
                } else {
                    Disk.delete(file);
                }
            }
            Disk.deleteIfEmpty(own);
        }
        reporter.info(removed.isEmpty() ? "no hooks of this plugin were installed" : "removed " + names(removed));
    }

    private static String names(Set<Hook> hooks) {
        return hooks.stream().map(Hook::id).collect(Collectors.joining(", "));
    }

    private Path lock() {
        return state.shared().resolve("install.lock");
    }

    /** Exists when the hooks folder is of our making. */
    private Path madeFolder() {
        return state.shared().resolve("made-hooks-folder");
    }
}
