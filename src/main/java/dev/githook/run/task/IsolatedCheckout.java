package dev.githook.run.task;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.githook.base.files.Disk;
import dev.githook.base.files.ExpectedFile;
import dev.githook.base.files.FileState;
import dev.githook.base.git.BorrowingRepository;
import dev.githook.base.git.Filters;
import dev.githook.base.git.Git;
import dev.githook.base.git.GitConfig;
import dev.githook.base.git.Repository;
import dev.githook.base.git.Revision;
import dev.githook.base.project.Project;
import dev.githook.builtin.buildplugin.ModuleCopy;
import dev.githook.builtin.content.FileVersion;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A temporary checkout of exactly what is being committed or pushed. It is a repository of its own that borrows the
 * objects and the settings of the user's. So git works in it, and nothing that a job does there reaches the original.
 */
public final class IsolatedCheckout implements Closeable {
    private static final String PREFIX = ModuleCopy.PREFIX + "1-";

    private final Path parent;
    private final Path root;
    private final JobContext context;
    private final String tree;
    private final Map<String, FileState> borrowedStatesByPath = new HashMap<>();

    public IsolatedCheckout(JobContext context, Revision revision) throws IOException {
        Repository repository = context.githookDir().repository();
        this.context = context;
        if (revision.isIndex()) {
            Git git = repository.git();
            this.tree = git.withoutHooks(GitConfig.ofHook(git)).text("write-tree");
        } else {
            this.tree = revision.name();
        }
        this.parent = Disk.newTemporaryDirectory(PREFIX);
        deleteLeftovers();
        // Some builds take a name from their directory.
        this.root = parent.resolve(Disk.name(repository.top()));
        try {
            BorrowingRepository.create(root, repository, revision);
            git(Filters.Direction.SMUDGE).text("read-tree", "--reset", "-u", "--no-recurse-submodules", tree);
        } catch (IOException | UserError e) {
            close();
            throw e;
        }
    }

    public Path root() {
        return root;
    }

    /** The tracked files that are no longer as they were checked out. */
    List<String> changed() {
        return git(Filters.Direction.CLEAN)
                .list("diff", "-z", "--name-only", "--no-renames", "--no-ext-diff", "--ignore-submodules", tree, "--");
    }

    /** Takes files as they are in the work tree, for {@link #giveBack}, and the project's settings with them. */
    void borrow(List<String> paths, Project project) throws IOException {
        copySettings(project);
        copyIn(paths);
        for (String path : paths) {
            borrowedStatesByPath.put(path, FileState.of(root.resolve(path)));
        }
    }

    /** The plan was made from the POMs and settings of the work tree, which may differ from the staged ones. */
    public void copySettings(Project project) throws IOException {
        Path top = context.githookDir().repository().top();
        for (Path file : Disk.list(top.resolve(project.directory()).resolve(".mvn"))) {
            copyIn(file, root.resolve(top.relativize(file)));
        }
        copyIn(project.sources().stream().map(Project.Source::path).toList());
    }

    /** Takes those of the files that the work tree has. */
    public void copyIn(List<String> paths) throws IOException {
        for (String path : paths) {
            copyIn(context.githookDir().repository().top().resolve(path), root.resolve(path));
        }
    }

    /**
     * Gives the paths other content until the result is closed.
     *
     * @param versions the new content. A path that is not among them is deleted.
     */
    Closeable replaceFiles(Set<String> paths, List<FileVersion> versions) throws IOException {
        Map<String, byte[]> originals = new HashMap<>();
        for (String path : paths) {
            if (isInside(path) && Files.isRegularFile(root.resolve(path), NOFOLLOW_LINKS)) {
                originals.put(path, Files.readAllBytes(root.resolve(path)));
            }
        }
        Map<String, byte[]> replacements = new HashMap<>();
        for (FileVersion version : versions) {
            replacements.put(version.path(), version.bytes());
        }
        write(paths, replacements);
        return () -> write(paths, originals);
    }

    /** Leaves a path alone where the checkout has a link or a directory. */
    private void write(Set<String> paths, Map<String, byte[]> contentByPath) throws IOException {
        for (String path : paths) {
            Path file = root.resolve(path);
            boolean isFileOrFree = Files.isRegularFile(file, NOFOLLOW_LINKS) || Files.notExists(file, NOFOLLOW_LINKS);
            if (!isInside(path) || !isFileOrFree) {
                continue;
            }
            byte[] content = contentByPath.get(path);
            if (content == null) {
                Files.deleteIfExists(file);
            } else {
                Files.createDirectories(Disk.parent(file));
                Files.write(file, content);
            }
        }
    }

    /** False if a link in place of a directory leads out of the checkout. */
    private boolean isInside(String path) throws IOException {
        return Disk.realPath(Disk.parent(root.resolve(path))).startsWith(Disk.realPath(root));
    }
    /** Gives the work tree what the job has made of the borrowed files. */
    void giveBack() throws IOException {
        for (Map.Entry<String, FileState> borrowed : borrowedStatesByPath.entrySet()) {
            String path = borrowed.getKey();
            Path copy = root.resolve(path);
            ExpectedFile file =
                    new ExpectedFile(context.githookDir().repository().top().resolve(path), borrowed.getValue());
            if (!file.isUnchanged()) {
                throw savedMeanwhile(path);
            }
            if (Files.isRegularFile(copy) && !FileState.of(copy).equals(borrowed.getValue())) {
                boolean isWritten =
                        file.rewrite(Files.readAllBytes(copy), context.scratch().resolve("draft"));
                if (!isWritten) {
                    throw savedMeanwhile(path);
                }
            }
        }
    }

    private static UserError savedMeanwhile(String path) {
        return new UserError(Printable.line(path) + " was saved while the job ran; try again");
    }

    private static void copyIn(Path file, Path copy) throws IOException {
        if (Files.isRegularFile(file)) {
            Files.createDirectories(Disk.parent(copy));
            Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
        }
    }

    /** Filters may need the user's repository, where git-crypt has its key. */
    private Git git(Filters.Direction direction) {
        return context.conversions().filters().in(root, root.resolve(".git/index"), direction);
    }

    @Override
    public void close() throws IOException {
        Disk.delete(parent);
    }

    /** Deletes the checkouts of this user's hooks that were killed. */
    private void deleteLeftovers() {
        try (DirectoryStream<Path> checkouts = Files.newDirectoryStream(Disk.parent(parent), PREFIX + "*")) {
            for (Path checkout : checkouts) {
                boolean isOld = Files.getLastModifiedTime(checkout)
                        .toInstant()
                        .isBefore(Instant.now().minus(Duration.ofDays(1)));
                if (isOld && Files.getOwner(checkout, NOFOLLOW_LINKS).equals(Files.getOwner(parent))) {
                    Disk.delete(checkout);
                }
            }
        } catch (IOException deletedByAnotherHook) {
            // The system cleans its temporary directory too.
        }
    }
}
