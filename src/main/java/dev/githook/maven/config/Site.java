package dev.githook.maven.config;

import dev.githook.files.Disk;
import dev.githook.plan.Blobs;
import dev.githook.plan.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a project lies, and a record of the files that went into its plan. */
public final class Site {
    private final Path top;
    private final Path pom;
    private final Blobs blobs = new Blobs();
    private final Set<Path> watched = new LinkedHashSet<>();
    private final List<String> notes = new ArrayList<>();
    private @Nullable List<Project.Module> modules;

    /** {@code top} is the top of the work tree, or without one the POM's folder. Both paths are real ones. */
    public Site(Path top, Path pom) {
        this.top = top;
        this.pom = pom;
        watch(pom);
    }

    public Path top() {
        return top;
    }

    public Path pom() {
        return pom;
    }

    public Path folder() {
        return Disk.parent(pom);
    }

    public Blobs blobs() {
        return blobs;
    }

    /** Remarks that are worth making when the plan changes. */
    public List<String> notes() {
        return notes;
    }

    String fromTop(Path path) {
        return Disk.slashed(top.relativize(path));
    }

    /** Has a change to this file, or its coming into being, make the plan stale. */
    public void watch(Path file) {
        if (file.normalize().startsWith(top) && !Files.isDirectory(file)) {
            watched.add(file.normalize());
        }
    }

    List<Project.Source> sources() throws IOException {
        List<Project.Source> sources = new ArrayList<>();
        for (Path file : watched) {
            sources.add(new Project.Source(fromTop(file), Files.exists(file) ? blobs.add(file) : ""));
        }
        return sources;
    }

    /** All modules below the project, whichever of them this build was asked for. */
    public List<Project.Module> modules() {
        if (modules == null) {
            modules = new ArrayList<>();
            for (RawPom module : RawPom.reactor(pom)) {
                if (!module.modulePoms().isEmpty()) {
                    watch(module.file());
                }
                if (!module.file().equals(pom)) {
                    modules.add(new Project.Module(module.artifactId(), fromTop(Disk.parent(module.file()))));
                }
            }
        }
        return modules;
    }

    /** Puts the modules into the plan, for a hook or the wizard that will need them. */
    public void keepModules() {
        modules();
    }

    /** The modules if anything has asked for them, since reading a large reactor takes time. */
    List<Project.Module> modulesInUse() {
        return modules == null ? List.of() : modules;
    }
}
