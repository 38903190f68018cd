package dev.githook.plan.job;

import dev.githook.base.files.KeyValueSection;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.Project;
import dev.githook.builtin.buildplugin.MavenLint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What a job runs. Each {@link JobKind} has one class that reads it, stores it and starts it. */
public sealed interface Action permits CommandAction, BuiltInAction {
    /** An action, and the files of its job that it is run on. */
    record Part(Action action, List<String> files) {}

    JobKind kind();

    /** The sh text in which placeholders may stand. */
    String text();

    /** Adds to the plan file all that the kind needs besides the text. */
    default void store(KeyValueSection section) {}

    /** The globs of a job that has none of its own. It is empty for a job that then runs without files. */
    default List<String> defaultGlobs() {
        return List.of();
    }

    /** Whether the job is handed files. A deleted file is of no use to such a job. */
    default boolean takesFiles() {
        return Placeholder.countFiles(text()) > 0;
    }

    /** Whether a job that is handed files also runs for a symbolic link. */
    default boolean takesLinks() {
        return false;
    }
    /** Whether it is an optional job in a project without its plugin. No file matches such a job. */
    default boolean lacksItsPlugin() {
        return false;
    }
    /** Why the job cannot be in this hook, where only its kind knows that. */
    default Optional<String> whyNotIn(Hook hook) {
        return Optional.empty();
    }

    /** A sentence for each part of the job that will not do what it seems to, such as a field that has no effect. */
    default List<String> warnings(Job job) {
        return List.of();
    }

    /** What runs for these files, in order. Usually that is just this action. */
    default List<Part> parts(List<String> files, Project project, GithookDirectory githookDir) throws IOException {
        return List.of(new Part(this, files));
    }

    /** Whether the job may start another program than git or a worker, when it gets these paths of the work tree. */
    default boolean mayStartProgramFor(List<String> paths, Path top) {
        return true;
    }
    /** Whether the job reads files from git's objects, not from the work tree. In a push, it reads those of every commit. */
    default boolean readsHistory() {
        return false;
    }

    /** Whether a push must check a commit even if another remote has it already. */
    default boolean guardsEachRemote() {
        return false;
    }

    /** The {@code <hooksDirectory>} that the job comes from. */
    default Optional<Path> hooksDirectory(Project project, Path top) {
        return Optional.empty();
    }

    /** The jars that it has fetched for these coordinates; none if it has not. */
    default List<Path> fetchedJars(String coordinates) {
        return List.of();
    }

    /** Why the job cannot run in this work tree, where that is not a reason to stop git. */
    default Optional<String> reasonToSkip(Project project, GithookDirectory githookDir) {
        return Optional.empty();
    }

    /** What {@code status} reports as broken. */
    default Optional<String> problem(GithookDirectory githookDir) {
        return Optional.empty();
    }

    /** Whether the job only checks content, so that a push without content need not start it. */
    default boolean needsContent() {
        return false;
    }

    /** Whether the job may rewrite any file that it finds. It then runs in a checkout, from which only its own files come back. */
    default boolean runsOnCopy() {
        return false;
    }

    /** The files that such a checkout lacks and the job needs, relative to the top of the work tree. */
    default List<String> untrackedInputs() {
        return List.of();
    }

    /** For a linter that runs through Maven: where its findings can be read afterwards. */
    default Optional<MavenLint> lint() {
        return Optional.empty();
    }

    /** Whether the user is shown the job's findings. If not, the user is shown what the job printed. */
    default boolean speaksThroughFindings() {
        return false;
    }

    /** Whether the job may start a Java program, which would read git's index with JGit. */
    default boolean mayUseJGit() {
        return true;
    }

    /** The names of its files in the store, and the names that its class-data archives start with. */
    default List<String> storedNames() {
        return List.of();
    }

    /** The files whose change or loss calls for a new install. */
    default List<Path> inputs(Project project, GithookDirectory githookDir) {
        return List.of();
    }

    /** Whether another install with the same POM and the same inputs would give the same action. */
    default boolean isRepeatable() {
        return true;
    }
}
