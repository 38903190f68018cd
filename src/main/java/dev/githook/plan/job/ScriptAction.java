package dev.githook.plan.job;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.files.Disk;
import dev.githook.base.files.KeyValueSection;
import dev.githook.base.git.Repository;
import dev.githook.base.git.SparseCheckout;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.Project;
import dev.githook.base.project.ProjectFiles;
import dev.githook.base.shell.Platform;
import dev.githook.plan.job.ScriptCommand.Interpreter;
import dev.githook.text.EnumNames;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A script file.
 *
 * @param path relative to the POM, or to the store for a script that was copied there
 * @param text its arguments; git's own when empty
 */
public record ScriptAction(String path, Origin origin, String text) implements CommandAction {
    /** A script gets at most this many of the files beside it from outside a sparse checkout. */
    private static final int MOST_NEIGHBOURS = 100;

    /** Where a script comes from. */
    public enum Origin {
        PROJECT,
        HOOKS_DIRECTORY,
        STORE
    }

    static Action read(ConfigElement job, JobReader reader) throws IOException {
        ProjectFiles projectFiles = reader.projectFiles();
        ConfigElement script = job.child("script");
        String name = script.value().replace('\\', '/');
        String arguments = ShellText.words(job.child("args").value());
        for (Path base : List.of(projectFiles.directory(), projectFiles.top())) {
            Path file = base.resolve(name).normalize();
            if (Files.isRegularFile(file)
                    || projectFiles.outsideSparseCheckout(file).contains(file)) {
                return of(file, Origin.PROJECT, arguments, reader);
            }
        }
        for (Path jar : script.check(reader.artifacts()::pluginDependencies)) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                ZipEntry entry = zip.getEntry(name.replaceFirst("^/", ""));
                if (entry != null && !entry.isDirectory()) {
                    byte[] content = zip.getInputStream(entry).readAllBytes();
                    return new ScriptAction(
                            projectFiles.storeFiles().add(name.substring(name.lastIndexOf('/') + 1), content),
                            Origin.STORE,
                            arguments);
                }
            }
        }
        throw script.error(Printable.quoted(name)
                + " is not a file beside the POM or a resource in the plugin's <dependencies>; arguments go in <args>");
    }

    /** A script in the repository. A bare repository has no files, so it gets a copy. */
    public static ScriptAction of(Path file, Origin origin, String arguments, JobReader reader) throws IOException {
        ProjectFiles projectFiles = reader.projectFiles();
        if (reader.server()) {
            String storedName = projectFiles.storeFiles().add(file);
            return new ScriptAction(storedName, Origin.STORE, arguments);
        }
        return new ScriptAction(Disk.slashed(projectFiles.directory().relativize(file)), origin, arguments);
    }

    static Action load(KeyValueSection section) {
        return new ScriptAction(
                section.text("path"),
                EnumNames.parse(Origin.values(), section.text("origin"), "origin"),
                section.text("text"));
    }

    @Override
    public JobKind kind() {
        return JobKind.SCRIPT;
    }

    @Override
    public void store(KeyValueSection section) {
        section.put("path", path).put("origin", EnumNames.of(origin));
    }

    @Override
    public Command command(JobStart start) throws IOException {
        Path binaries = start.directory().resolve("node_modules/.bin");
        if (origin == Origin.HOOKS_DIRECTORY && Files.isDirectory(binaries)) {
            // Husky puts this directory on the PATH, so scripts that were written for husky rely on it.
            Platform.current().prependToPath(start.environment(), binaries);
        }
        Path script = findOrExport(start);
        Path fixedCopy = start.scratchFile("script");
        List<String> replacedTools = List.of();
        if (origin == Origin.HOOKS_DIRECTORY) {
            replacedTools = start.project().replacedNodeTools();
        }
        Interpreter interpreter = isHookOfHusky() ? Interpreter.ALWAYS_SH : Interpreter.OF_FIRST_LINE;
        String scriptCommand = ScriptCommand.of(script, fixedCopy, interpreter, replacedTools);
        String gitsArguments = text.isEmpty() ? "\"$@\"" : "";
        return Command.of("exec " + scriptCommand + " " + gitsArguments, text);
    }

    /** Such a script was written for husky, which runs it with {@code sh -e} at the top of the work tree. */
    public boolean isHookOfHusky() {
        return origin == Origin.HOOKS_DIRECTORY && path.matches("(.*/)?\\.husky/[^/]+");
    }

    /** An older branch may not have the script yet. */
    @Override
    public Optional<String> reasonToSkip(Project project, GithookDirectory githookDir) {
        Repository repository = githookDir.repository();
        Path file = locate(project, githookDir);
        if (origin == Origin.STORE || Files.exists(file) || !file.startsWith(repository.top())) {
            return Optional.empty();
        }
        String name = Disk.slashed(repository.top().relativize(file));
        if (gitHas(repository, ":0:" + name)) {
            return Optional.empty();
        }
        // HEAD does not count for a script of <hooksDirectory>: deleting the file is how a user removes that job.
        if (origin == Origin.PROJECT && gitHas(repository, "HEAD:" + name)) {
            return Optional.empty();
        }
        return Optional.of("this branch does not have " + Printable.line(name));
    }

    private static boolean gitHas(Repository repository, String object) {
        return repository.git().find("rev-parse", "--verify", "--quiet", object).isPresent();
    }

    @Override
    public Optional<Path> hooksDirectory(Project project, Path top) {
        if (origin != Origin.HOOKS_DIRECTORY) {
            return Optional.empty();
        }
        Path script = top.resolve(project.directory()).resolve(path).normalize();
        return Optional.of(Disk.parent(script));
    }

    @Override
    public List<String> storedNames() {
        return origin == Origin.STORE ? List.of(path) : List.of();
    }

    @Override
    public List<Path> inputs(Project project, GithookDirectory githookDir) {
        return List.of(locate(project, githookDir));
    }

    private Path locate(Project project, GithookDirectory githookDir) {
        if (origin == Origin.STORE) {
            return githookDir.store().resolve(path).normalize();
        }
        Path projectDirectory = githookDir.repository().top().resolve(project.directory());
        return projectDirectory.resolve(path).normalize();
    }

    /** The script in the job's own checkout, else in the work tree, else outside a sparse checkout. */
    private Path findOrExport(JobStart start) throws IOException {
        Repository repository = start.githookDir().repository();
        Path file = locate(start.project(), start.githookDir());
        Path inRoot =
                start.root().resolve(start.project().directory()).resolve(path).normalize();
        if (origin != Origin.STORE && Files.isRegularFile(inRoot)) {
            return inRoot;
        }
        if (Files.isRegularFile(file)) {
            return file;
        }
        SparseCheckout sparse = new SparseCheckout(repository.git());
        String name = Disk.slashed(repository.top().relativize(file));
        List<String> neighbours = sparse.leftOut(Disk.slashed(repository.top().relativize(Disk.parent(file))));
        if (!neighbours.contains(name)) {
            throw new UserError(
                    "its script " + repository.show(file) + " is gone; restore it, or run: mvn githook:install");
        }
        Path copies = start.scratchFile("sparse");
        List<String> toExport = neighbours;
        if (neighbours.size() > MOST_NEIGHBOURS) {
            toExport = List.of(name);
        }
        for (String neighbour : toExport) {
            sparse.export(neighbour, copies.resolve(neighbour));
            copies.resolve(neighbour).toFile().setExecutable(true);
        }
        return copies.resolve(name);
    }
}
