package dev.githook.maven;

import dev.githook.base.files.Disk;
import dev.githook.base.files.FileChange;
import dev.githook.base.files.FileContent;
import dev.githook.base.git.Repository;
import dev.githook.base.pom.XmlFile;
import dev.githook.base.project.VendoredPlugin;
import dev.githook.base.shell.Sh;
import dev.githook.setup.PluginBlock;
import dev.githook.setup.VendorDirectory;
import dev.githook.setup.VendoredBuild;
import dev.githook.setup.VendoredPoms;
import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.repository.RemoteRepository;

/** Copies the running plugin into the project, so that a clone builds although no Maven repository has the plugin. */
public final class Vendoring {
    private final MavenBuild build;
    private final PomEditor editor;
    private final Reporter reporter = new MavenLog();

    @Inject
    Vendoring(MavenBuild build, PomEditor editor) {
        this.build = build;
        this.editor = editor;
    }

    public void run() throws IOException {
        OwnerProject root = build.ownerFor(build.hierarchy().rootOf(build.project()));
        Path top = ProjectHierarchy.workTreeOf(root.pom()).orElse(Disk.parent(root.pom()));
        List<Path> modulePoms =
                RawPom.reactor(root.pom()).stream().map(RawPom::file).toList();
        VendorDirectory directory = new VendorDirectory(baseDirectory(modulePoms, top));
        VendoredBuild plugin = VendoredBuild.of(build.pluginJar(), build.pluginVersion());
        List<FileChange> pomChanges = pomChanges(root, modulePoms, top, plugin);

        // In this order, the project builds after each step.
        boolean isNewBuild = directory.add(plugin);
        for (FileChange change : pomChanges) {
            change.apply();
        }
        List<String> removed = directory.removeAllBut(plugin);

        removed.forEach(version -> reporter.info("removed the vendored version " + version));
        if (isNewBuild || !pomChanges.isEmpty() || !removed.isEmpty()) {
            tellWhatToCommit(plugin, directory, pomChanges);
        } else {
            tellHowToUpdate(plugin);
        }
        warnOfIgnoredFiles(root, directory, plugin);
        warnOfModulesThatLookElsewhere(modulePoms, directory, top);
        warnOfMirror(directory);
    }

    /**
     * Maven takes the nearest directory with a {@code .mvn} as the base of a build. A new one must not hide one further
     * up, and it must be above every module.
     */
    private static Path baseDirectory(List<Path> modulePoms, Path top) {
        Path rootDirectory = Disk.parent(modulePoms.get(0));
        Optional<Path> existing = nearestBase(rootDirectory, top);
        if (existing.isPresent()) {
            return existing.get();
        }
        Path common = rootDirectory;
        for (Path pom : modulePoms) {
            while (pom.startsWith(top) && !pom.startsWith(common)) {
                common = Disk.parent(common);
            }
        }
        return common;
    }

    private static Optional<Path> nearestBase(Path start, Path top) {
        return Stream.iterate(start, directory -> directory != null && directory.startsWith(top), Path::getParent)
                .filter(directory -> Files.isDirectory(directory.resolve(".mvn")))
                .findFirst();
    }

    private List<FileChange> pomChanges(OwnerProject root, List<Path> modulePoms, Path top, VendoredBuild plugin)
            throws IOException {
        Set<Path> paths = new LinkedHashSet<>(modulePoms);
        for (MavenProject module : build.session().getProjects()) {
            for (MavenProject parent : ProjectHierarchy.parents(module)) {
                if (parent.getFile() != null) {
                    paths.add(ProjectHierarchy.pom(parent));
                }
            }
        }
        List<XmlFile> poms = new ArrayList<>();
        for (Path path : paths) {
            if (path.startsWith(top)) {
                poms.add(XmlFile.read(path));
            }
        }
        PluginBlock block =
                new PluginBlock(plugin.version(), editor.pluginBlock(root).isBoundElsewhere());
        List<XmlFile> edited = new VendoredPoms(poms, plugin.version()).edited(block);
        List<FileChange> changes = new ArrayList<>();
        for (int i = 0; i < poms.size(); i++) {
            new FileContent(poms.get(i).path(), poms.get(i).bytes())
                    .changeTo(edited.get(i).bytes())
                    .ifPresent(changes::add);
        }
        return changes;
    }

    private void tellWhatToCommit(VendoredBuild plugin, VendorDirectory directory, List<FileChange> pomChanges) {
        List<String> paths = new ArrayList<>(List.of(show(directory.path())));
        pomChanges.forEach(change -> paths.add(show(change.file())));
        reporter.info(
                "copied the plugin into " + Printable.line(show(directory.path())) + " as version " + plugin.version());
        reporter.info("to give it to your team, commit these together: git add " + Printable.line(Sh.words(paths)));
    }

    private void tellHowToUpdate(VendoredBuild plugin) {
        String sourceVersion = plugin.version().substring(0, plugin.version().lastIndexOf('-'));
        reporter.info("version " + plugin.version() + " is vendored already. To vendor a newer build, install it from"
                + " source and run: mvn " + PluginDeclaration.KEY + ":" + sourceVersion + ":vendor");
    }

    /** Our own {@code .gitignore} cannot bring back a file if a directory above it is ignored. */
    private void warnOfIgnoredFiles(OwnerProject root, VendorDirectory directory, VendoredBuild plugin) {
        Optional<Repository> repository = root.repositoryIfAny();
        if (repository.isEmpty()) {
            return;
        }
        String paths = directory.filesOf(plugin).stream().map(Disk::slashed).collect(Collectors.joining("\0"));
        int exitCode = repository
                .get()
                .git()
                .run(paths, List.of("check-ignore", "-z", "--stdin"))
                .code();
        boolean isAnyIgnored = exitCode == 0;
        if (isAnyIgnored) {
            reporter.warn("git ignores some of the vendored files, and no clone can build without them."
                    + " Add them with: git add -f " + Printable.line(Sh.quote(show(directory.path()))));
        }
    }

    private void warnOfModulesThatLookElsewhere(List<Path> modulePoms, VendorDirectory directory, Path top) {
        for (Path pom : modulePoms) {
            if (!nearestBase(Disk.parent(pom), top).equals(Optional.of(directory.base()))) {
                reporter.warn("a first build that starts in " + Printable.line(show(Disk.parent(pom)))
                        + " will not find the vendored plugin, because Maven uses another .mvn directory there."
                        + " Teammates must build once from the root");
            }
        }
    }

    private void warnOfMirror(VendorDirectory directory) {
        String url = directory.base().resolve(VendoredPlugin.REPOSITORY).toUri().toString();
        RemoteRepository mirror = build.session()
                .getRepositorySession()
                .getMirrorSelector()
                .getMirror(new RemoteRepository.Builder(VendoredPoms.REPOSITORY_ID, "default", url).build());
        if (mirror != null) {
            reporter.warn("the mirror " + Printable.quoted(mirror.getId()) + " in your settings.xml hides the vendored"
                    + " plugin from Maven, so the build will fail for everybody who has it. Add ,!"
                    + VendoredPoms.REPOSITORY_ID + " to its <mirrorOf>, or write external:* in place of *");
        }
    }

    /** A path as the user would type it where Maven was started. */
    private String show(Path path) {
        return Disk.slashed(Disk.realPath(build.path("")).relativize(path));
    }
}
