package dev.githook.setup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.ConfigurationError;
import dev.githook.base.data.Data;
import dev.githook.base.data.DataFile;
import dev.githook.base.files.Disk;
import dev.githook.base.git.Log;
import dev.githook.base.git.Repository;
import dev.githook.base.pom.Markup;
import dev.githook.base.project.ProjectFiles;
import dev.githook.message.Linter;
import dev.githook.message.Verdict;
import dev.githook.plan.ReplacedTool;
import dev.githook.plan.job.Hook;
import dev.githook.plan.reader.CommitlintSearch;
import dev.githook.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Looks at what a project already has that matters for its hooks.
 *
 * @param plugins the build's plugins, each as {@code groupId:artifactId}
 * @param builtIns the built-in jobs whose plugins the build has
 */
public record ProjectScan(
        ProjectFiles projectFiles, ConfigElement configuration, List<String> plugins, List<String> builtIns) {
    private static final int RECENT = 100;
    private static final Pattern HOOK_PLUGIN = Pattern.compile(
            "(?!dev\\.githook:).*:(git-?hooks?|git-build-hook|git-code-format|pre-commit)-maven-plugin");
    private static final String LINT_STAGED =
            "\\.lintstagedrc(\\.(json|ya?ml|[cm]?[jt]s))?|lint-staged\\.config\\.[cm]?[jt]s";

    public Adoption adopt() throws IOException {
        Adoption adoption = new Adoption(projectFiles.directory());
        for (Path directory : Stream.of(projectFiles.top(), projectFiles.directory())
                .distinct()
                .toList()) {
            for (Path file : Disk.list(directory)) {
                try {
                    translate(file, adoption);
                } catch (ConfigurationError e) {
                    adoption.warnings()
                            .add(
                                    e.getMessage()
                                            + ". Nothing of it was translated; its own tool keeps running where it is installed");
                }
            }
        }
        addBuiltIns(adoption);
        Optional<String> commitlint = CommitlintSearch.usableIn(projectFiles);
        commitlint.ifPresent(name -> adoption.notes().add("found " + name + ", whose rules apply"));
        husky().ifPresent(directory -> {
            String path = Disk.slashed(projectFiles.directory().relativize(directory));
            adoption.addSetting(Markup.text("hooksDirectory", path));
            adoption.notes()
                    .add(
                            "found " + path
                                    + ", whose hooks run as jobs. Remove husky and its \"prepare\" script from package.json, or each npm install switches these hooks off until the next build");
            commitlint.ifPresent(name -> adoption.replace(ReplacedTool.COMMITLINT));
        });
        plugins.stream()
                .filter(HOOK_PLUGIN.asMatchPredicate())
                .forEach(
                        plugin -> adoption.notes()
                                .add(
                                        "found " + plugin
                                                + ", which writes over hooks on every build. Move its hooks into <hooks> (see docs/migration.md) and remove it"));
        return adoption;
    }

    /** How many of the latest commits pass the rules, and what to do if most do not. */
    public static List<String> history(Repository repository, Linter linter) {
        List<Verdict> verdicts = new ArrayList<>();
        if (repository.commit("HEAD").isPresent()) {
            Log.each(
                    repository.git(),
                    List.of("-" + RECENT, "HEAD"),
                    commit -> verdicts.add(linter.check(commit.message(), commit.author())));
        }
        long passing = verdicts.stream().filter(verdict -> !verdict.rejects()).count();
        if (verdicts.isEmpty()) {
            return List.of("there are no commits yet");
        }
        String count = passing + " of the last " + Printable.count(verdicts.size(), "commit")
                + " would pass; only new ones are checked";
        return passing * 2 >= verdicts.size()
                ? List.of(count)
                : List.of(
                        count,
                        "to run only the jobs, add to the plugin's <configuration>:  <commitMessage><skip>true</skip></commitMessage>",
                        "to get the rules as warnings, add:  <commitMessage><level>warning</level></commitMessage>");
    }

    private void translate(Path file, Adoption adoption) throws IOException {
        String name = Disk.name(file);
        String shown = Disk.slashed(projectFiles.directory().relativize(file));
        if (name.matches("\\.pre-commit-config\\.ya?ml")) {
            new PreCommitImport(DataFile.read(file, shown), shown, Disk.parent(file), adoption).translate();
        } else if (name.matches("\\.?lefthook\\.(ya?ml|json)")) {
            new LefthookImport(DataFile.read(file, shown), shown, Disk.parent(file), adoption).translate();
        } else if (name.matches(LINT_STAGED)) {
            new LintStagedImport(DataFile.read(file, shown), shown, Disk.parent(file), adoption).translate();
        } else if (name.matches("\\.?lefthook(\\.toml|-local\\..*)")) {
            adoption.notTranslated(shown, name, "only lefthook's main YAML or JSON file is read");
        } else if (name.equals("package.json")) {
            Data json = DataFile.read(file, shown);
            if (json.get("lint-staged").isMapping()) {
                new LintStagedImport(
                                json.get("lint-staged"), "\"lint-staged\" in " + shown, Disk.parent(file), adoption)
                        .translate();
            }
            Stream.of("simple-git-hooks", "yorkie", "ghooks")
                    .filter(tool -> json.get(tool).isPresent()
                            || json.get("devDependencies").get(tool).isPresent())
                    .forEach(tool ->
                            adoption.notes().add("found " + tool + "; docs/migration.md shows its settings as jobs"));
        }
    }

    /** A job or a husky hook that calls the plugin through Maven would make it run twice. */
    private void addBuiltIns(Adoption adoption) throws IOException {
        Optional<Path> script =
                husky().map(directory -> directory.resolve("pre-commit")).filter(Files::isRegularFile);
        String known = configuration.child("hooks").child("pre-commit")
                + (script.isPresent() ? Files.readString(script.get(), ISO_8859_1) : "");
        for (String job : builtIns) {
            if (known.contains(job + ":") || adoption.mentions(job + ":")) {
                adoption.notes()
                        .add("a job starts Maven for " + job + ". Replace it by <" + job
                                + "/>, which gives the same result and is several times faster");
            } else if (!known.contains("<use>" + job)) {
                adoption.addJob(Hook.PRE_COMMIT, job, projectFiles.directory(), List.of(Markup.text("use", job)));
                adoption.notes().add("found " + job + " in the build; it now runs on the staged files of each commit");
            }
        }
    }

    private Optional<Path> husky() {
        return Stream.of(projectFiles.directory(), projectFiles.top())
                .map(base -> base.resolve(".husky"))
                .filter(Files::isDirectory)
                .findFirst();
    }
}
