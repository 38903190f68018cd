package dev.githook.maven.effectivepom;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.base.files.Disk;
import dev.githook.base.project.ProjectFiles;
import dev.githook.text.Glob;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;

/**
 * The modules of the reactor among a plugin's dependencies. Large projects share their rules that way. No build need have
 * made their jars yet, and those of an earlier one may be out of date. So a goal gets their resources from the work tree.
 */
public final class SiblingModules {
    /** Every commit checks each of these files for changes, so a large number would make commits slow. */
    private static final int MOST_FILES = 100;

    /** An include that names one file and has no wildcard, such as {@code LICENSE.txt}. */
    private static final String PLAIN_PATH = "[\\w./-]*\\w";

    private final Reactor reactor;
    private final ProjectFiles projectFiles;
    private final List<Dependency> otherDependencies = new ArrayList<>();
    private final Set<String> directories = new LinkedHashSet<>();
    private final Map<String, Path> filesByName = new TreeMap<>();
    private Optional<String> whyMaven = Optional.empty();
    private boolean hasCode;

    private SiblingModules(Reactor reactor, ProjectFiles projectFiles) {
        this.reactor = reactor;
        this.projectFiles = projectFiles;
    }

    static SiblingModules among(List<Dependency> dependencies, Reactor reactor, ProjectFiles projectFiles)
            throws IOException {
        SiblingModules siblings = new SiblingModules(reactor, projectFiles);
        siblings.add(dependencies);
        if (siblings.whyMaven.isEmpty()) {
            siblings.filesByName.values().forEach(projectFiles::watch);
        }
        return siblings;
    }

    /** The directories of the sibling modules, relative to the top of the work tree. */
    public List<String> directories() {
        return List.copyOf(directories);
    }

    /** The dependencies of the plugin and of the siblings that come from a Maven repository. */
    List<Dependency> otherDependencies() {
        return otherDependencies;
    }

    Optional<String> whyMaven() {
        return whyMaven;
    }

    /** What follows the goal on Maven's command line. Maven 3 finds a module only once the phase has run in it. */
    String arguments() {
        if (directories.isEmpty()) {
            return "";
        }
        return hasCode ? " compile -am" : " compile -am -Dmaven.main.skip";
    }

    /** A jar with their resources, which has the same bytes each time. */
    Optional<byte[]> jar() throws IOException {
        if (filesByName.isEmpty()) {
            return Optional.empty();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, Path> file : filesByName.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                jar.putNextEntry(entry);
                Files.copy(file.getValue(), jar);
            }
        }
        return Optional.of(bytes.toByteArray());
    }

    private void add(List<Dependency> dependencies) throws IOException {
        for (Dependency dependency : dependencies) {
            Optional<MavenProject> sibling = reactor.modules().stream()
                    .filter(module -> module.getGroupId().equals(dependency.getGroupId())
                            && module.getArtifactId().equals(dependency.getArtifactId())
                            && module.getVersion().equals(dependency.getVersion()))
                    .findFirst();
            if (sibling.isEmpty()) {
                otherDependencies.add(dependency);
                continue;
            }
            String directory =
                    projectFiles.fromTop(sibling.get().getBasedir().toPath().toRealPath());
            if (!directories.contains(directory)) {
                directories.add(directory);
                add(sibling.get());
            }
        }
    }

    private void add(MavenProject module) throws IOException {
        String reason = "it depends on the module " + module.getArtifactId() + ", ";
        for (Resource resource : module.getResources()) {
            Path directory = module.getBasedir()
                    .toPath()
                    .toRealPath()
                    .resolve(resource.getDirectory())
                    .normalize();
            for (Path file : files(directory, resource)) {
                String target = resource.getTargetPath() == null ? "" : resource.getTargetPath() + "/";
                filesByName.putIfAbsent(target + Disk.slashed(directory.relativize(file)), file);
                if (resource.isFiltering() && Files.readString(file, ISO_8859_1).contains("${")) {
                    whyMaven = Optional.of(reason + "whose resources the build fills in");
                }
            }
        }
        if (filesByName.size() > MOST_FILES) {
            whyMaven = Optional.of(reason + "which has over " + MOST_FILES + " resources");
        }
        if (!files(Path.of(module.getBuild().getSourceDirectory()), new Resource())
                .isEmpty()) {
            hasCode = true;
            whyMaven = Optional.of(reason + "which must be compiled");
        }
        add(module.getDependencies().stream()
                .filter(dependency -> !dependency.isOptional()
                        && Objects.toString(dependency.getScope(), "compile").matches("compile|runtime"))
                .toList());
    }

    private static List<Path> files(Path directory, Resource resource) throws IOException {
        List<String> includes = resource.getIncludes();
        // Do not walk the directory if the includes name single files. It may be the whole work tree, from which a
        // module takes just the licence.
        if (!includes.isEmpty() && includes.stream().allMatch(name -> name.matches(PLAIN_PATH))) {
            return includes.stream()
                    .map(directory::resolve)
                    .filter(Files::isRegularFile)
                    .toList();
        }
        Glob included = Glob.forPaths(includes.isEmpty() ? List.of("**") : includes);
        Glob excluded = Glob.forPaths(resource.getExcludes());
        if (!Files.isDirectory(directory)) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(directory)) {
            return all.filter(Files::isRegularFile)
                    .filter(file -> included.matches(Disk.slashed(directory.relativize(file)))
                            && !excluded.matches(Disk.slashed(directory.relativize(file))))
                    .toList();
        }
    }
}
