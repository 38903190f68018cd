package dev.githook.base.project;

import dev.githook.base.files.Disk;
import dev.githook.base.git.Git;
import dev.githook.base.git.SparseCheckout;
import dev.githook.base.shell.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a project is, and which files went into its plan. */
public final class ProjectFiles {
    private final Path top;
    private final Path pom;
    private final ModuleFinder moduleFinder;
    private final StoreFiles storeFiles = new StoreFiles();
    private final Set<Path> watched = new LinkedHashSet<>();
    private final List<String> notes = new ArrayList<>();
    private @Nullable List<Project.Module> modules;
    private boolean copiesJars;

    /** {@code top} is the top of the work tree, or without one the POM's directory. Both paths are real ones. */
    public ProjectFiles(Path top, Path pom, ModuleFinder moduleFinder) {
        this.top = top;
        this.pom = pom;
        this.moduleFinder = moduleFinder;
        watch(pom);
    }

    public Path top() {
        return top;
    }

    public Path pom() {
        return pom;
    }

    public Path directory() {
        return Disk.parent(pom);
    }

    public StoreFiles storeFiles() {
        return storeFiles;
    }

    /** Warnings to show when the plan changes. */
    public List<String> notes() {
        return notes;
    }

    public String fromTop(Path path) {
        return Platform.current().asInGit(Disk.slashed(top.relativize(path)));
    }

    /** From now on, jars are copied to the store. That is for hooks that cannot read this build's local repository. */
    public void copyJars() {
        copiesJars = true;
    }

    /** How a plan names these jars. */
    public List<String> classPath(List<Path> jars) throws IOException {
        List<String> entries = new ArrayList<>();
        for (Path jar : jars) {
            if (copiesJars) {
                entries.add(storeFiles.add(jar));
            } else {
                entries.add(Disk.slashed(jar));
            }
        }
        return entries;
    }

    /** The tracked files at or below a path that a sparse checkout leaves out. */
    public List<Path> outsideSparseCheckout(Path path) {
        if (!path.startsWith(top) || !Files.exists(top.resolve(".git"))) {
            return List.of();
        }
        return new SparseCheckout(new Git(top, System.getenv()).detached())
                .leftOut(fromTop(path)).stream().map(top::resolve).toList();
    }

    /** Makes the plan stale when this file changes, appears or disappears. */
    public void watch(Path file) {
        if (file.normalize().startsWith(top) && !Files.isDirectory(file)) {
            watched.add(file.normalize());
        }
    }

    public List<Project.Source> sources() throws IOException {
        List<Project.Source> sources = new ArrayList<>();
        for (Path file : watched) {
            String path = fromTop(file);
            if (Files.exists(file)) {
                sources.add(new Project.Source(path, storeFiles.add(file)));
            } else {
                sources.add(new Project.Source(path, /* copy= */ ""));
            }
        }
        return sources;
    }

    /** All modules below the project. */
    public List<Project.Module> modules() {
        if (modules == null) {
            modules = new ArrayList<>();
            for (ModuleFinder.Found module : moduleFinder.below(pom)) {
                if (module.hasModules()) {
                    watch(module.pom());
                }
                modules.add(new Project.Module(
                        module.artifactId(), fromTop(Disk.parent(module.pom())), module.parentId(), module.profiles()));
            }
        }
        return modules;
    }

    /** Whether this is a flat reactor, with modules outside the POM's directory. */
    public boolean hasModulesBeside() {
        return !directory().equals(top)
                && moduleFinder.below(pom).stream()
                        .anyMatch(module -> !module.pom().startsWith(directory()));
    }

    /** Puts the modules into the plan, for a hook or the wizard that will need them. */
    public void keepModules() {
        modules();
    }

    /** The modules if anything has asked for them, since reading a large reactor takes time. */
    public List<Project.Module> modulesInUse() {
        return modules == null ? List.of() : modules;
    }
}
