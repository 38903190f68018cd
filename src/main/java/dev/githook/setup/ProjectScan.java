package dev.githook.setup;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.ConfigurationError;
import dev.githook.base.config.Setting;
import dev.githook.base.data.Data;
import dev.githook.base.data.DataFile;
import dev.githook.base.files.Disk;
import dev.githook.base.pom.XmlFile;
import dev.githook.base.project.ProjectFiles;
import dev.githook.plan.job.Hook;
import dev.githook.plan.reader.CommitlintSearch;
import dev.githook.text.Printable;
import dev.githook.text.Reason;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Looks at what a project already has that matters for its hooks.
 *
 * @param builtIns the built-in jobs whose plugins the build has
 * @param installers the other plugins that set up hooks
 */
public record ProjectScan(
        ProjectFiles projectFiles,
        ConfigElement configuration,
        List<BuildJob> builtIns,
        List<OtherInstaller> installers) {

    /** In the name or the command of an entry that formats Java. */
    private static final String JAVA_FORMATTER = "(?is).*(format.?java|java.?format|spotless|palantir).*";

    public PomChanges adopt() throws IOException {
        Optional<String> commitlint = CommitlintSearch.usableIn(projectFiles);
        PomChanges changes = new PomChanges(
                projectFiles.directory(), builtIns.stream().map(BuildJob::id).toList(), commitlint.isPresent());
        commitlint.ifPresent(name -> changes.note("found " + name + ", whose rules apply"));
        List<Path> files = new ArrayList<>();
        for (Path directory : Stream.of(projectFiles.top(), projectFiles.directory())
                .distinct()
                .toList()) {
            files.addAll(Disk.list(directory));
        }
        // What is left of husky's hooks depends on what has become of lint-staged.
        files.sort(Comparator.comparing(file -> Disk.name(file).contains("husky")));
        for (Path file : files) {
            try {
                translate(file, changes);
            } catch (ConfigurationError | Untranslatable e) {
                keep(changes.relative(file), e, changes);
            }
        }
        new HookPluginImport(XmlFile.read(projectFiles.pom()), projectFiles.top(), changes).translate(installers);
        builtIns.forEach(job -> addBuiltIn(job, changes));
        boolean hasJobs = changes.addsAnyJob()
                || configuration.child("hooks").isPresent()
                || configuration.child("hooksDirectory").isPresent();
        // Each hook manager that is found gets a line in the summary, a clean-up step, or a warning.
        boolean hasHookManager = !changes.summary().isEmpty()
                || !changes.cleanUpSteps().isEmpty()
                || !changes.warnings().isEmpty()
                || !installers.isEmpty();
        if (!hasJobs && !hasHookManager) {
            addFirstChecks(changes);
        }
        return changes;
    }

    private void translate(Path file, PomChanges changes) throws IOException {
        String name = Disk.name(file);
        String shown = changes.relative(file);
        Path directory = Disk.parent(file);
        if (name.matches("\\.pre-commit-config\\.ya?ml")) {
            new PreCommitImport(DataFile.read(file, shown), shown, directory, changes).translate();
        } else if (name.matches("\\.?lefthook\\.(ya?ml|json)")) {
            new LefthookImport(DataFile.read(file, shown), shown, directory, changes).translate();
        } else if (name.matches(LintStagedCall.CONFIG_NAMES)) {
            lintStaged(DataFile.read(file, shown), shown, file, changes);
        } else if (name.matches(LefthookImport.FILE_NAMES)) {
            throw new Untranslatable(shown + ": only lefthook's main YAML or JSON file is read");
        } else if (name.equals(".husky") && Files.isDirectory(file)) {
            new HuskyImport(changes).takeOver(file);
        } else if (name.matches(ProjectScripts.HUSKY_4)) {
            new HuskyImport(changes).translate(DataFile.read(file, shown).get("hooks"), shown, directory);
        } else if (name.equals("package.json")) {
            Data json = DataFile.read(file, shown);
            lintStaged(json.get("lint-staged"), "\"lint-staged\" in " + shown, file, changes);
            new HuskyImport(changes).translate(json.get("husky").get("hooks"), "\"husky\" in " + shown, directory);
            Stream.of("simple-git-hooks", "yorkie", "ghooks")
                    .filter(tool -> json.get(tool).isPresent()
                            || json.get("devDependencies").get(tool).isPresent())
                    .forEach(tool -> changes.summarize(
                            tool + " still runs its hooks; docs/guides/migrate.md shows its settings as jobs"));
        }
    }

    private void lintStaged(Data config, String shown, Path file, PomChanges changes) throws IOException {
        if (!config.isPresent()) {
            return;
        }
        boolean isRelative;
        try {
            isRelative = new LintStagedCall(projectFiles.top(), file)
                    .usualOptions(shown).stream().anyMatch(option -> option.matches("--relative|-r"));
        } catch (Untranslatable e) {
            keep(shown, e, changes);
            return;
        }
        new LintStagedImport(config, shown, Disk.parent(file), changes, isRelative).translate();
    }

    private static void keep(String shown, UserError reason, PomChanges changes) {
        changes.warn(Reason.of(reason) + ". Nothing of it was translated");
        changes.summarize("keep " + shown + "; its own tool still runs it where that is installed");
    }

    /** A job that calls the plugin through Maven would make it run twice. */
    private void addBuiltIn(BuildJob job, PomChanges changes) {
        ConfigElement hooks = configuration.child("hooks");
        // A job for pre-push is not needed if every commit has run it.
        boolean isInPreCommit = changes.hasBuiltIn(job.id())
                || hooks.child("pre-commit").child(job.id()).isPresent();
        ConfigElement.Xml existing = ConfigElement.Xml.of(
                "hooks",
                List.of(
                        hooks.child("pre-commit").xml(),
                        hooks.child(job.hook().id()).xml()));
        boolean isUnderAnotherId = existing.hasAny(
                element -> element.name().equals("use") && element.text().equals(job.id()));
        boolean isStartedByMaven = KnownCommands.mayStart(job.id(), changes.commands())
                || existing.hasAny(element -> KnownCommands.mayStart(job.id(), element.text()));
        if (isStartedByMaven) {
            changes.note(
                    "a job or its script starts Maven for " + job.id() + ", so <" + job.id()
                            + "/> is not added. You can delete that call of Maven and add this job to the hook instead: it gives the same result, several times faster");
        } else if (!isUnderAnotherId && !(job.hook() == Hook.PRE_PUSH && isInPreCommit)) {
            changes.addBuiltIn(job.hook(), job.id(), job.fields());
            warnOfEntriesThatMayDoTheSame(job.id(), changes);
        }
    }

    private static void warnOfEntriesThatMayDoTheSame(String job, PomChanges changes) {
        boolean formatsJava = !job.matches("checkstyle|pmd|rat|license");
        for (Setting entry : changes.leftEntries()) {
            boolean mayDoTheSame = KnownCommands.mayStart(job, entry.value())
                    || entry.name().matches(".*\\b" + job + "\\b.*")
                    || (formatsJava && entry.value().matches(JAVA_FORMATTER));
            if (mayDoTheSame) {
                changes.warn(Printable.quoted(entry.name()) + " stays with its tool, and runs beside <" + job
                        + "/>. If both do the same work, delete that entry from your old tool's configuration");
            }
        }
    }

    /** These two change no file, and refuse nothing that an old code base is likely to have. */
    private static void addFirstChecks(PomChanges changes) {
        changes.addBuiltIn(Hook.PRE_COMMIT, "secrets", List.of());
        changes.addBuiltIn(Hook.PRE_COMMIT, "check-merge-conflict", List.of());
        changes.note(
                "found nothing that could become a job, so the hook gets <secrets/> and <check-merge-conflict/>. Neither changes a file");
    }
}
