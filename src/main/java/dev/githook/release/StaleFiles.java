package dev.githook.release;

import dev.githook.base.data.Data;
import dev.githook.base.data.DataFile;
import dev.githook.base.files.Disk;
import dev.githook.base.git.Repository;
import dev.githook.base.pom.XmlFile;
import dev.githook.release.version.Version;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the tracked files that name the project's version and that a release does not change.
 *
 * @param changed the files that the release does change
 */
record StaleFiles(Repository repository, Reactor reactor, Optional<Version> previous, Set<Path> changed) {

    List<String> warnings() throws IOException {
        List<String> warnings = new ArrayList<>();
        List<String> poms = new ArrayList<>();
        for (String path : containing(List.of(">" + reactor.version() + "<"), ":(glob)**/pom.xml")) {
            if (isOutsideAndOurs(repository.top().resolve(path)) && !isOfAnotherComponent(path, List.of())) {
                poms.add(path);
            }
        }
        if (!poms.isEmpty()) {
            warnings.add("these POMs are not modules of this build, so they are left at " + reactor.version() + ": "
                    + Printable.names(poms)
                    + ". Change the version by hand, or list each as a <module>, which may stand in a profile");
        }
        Set<String> kept = keptByReleasePlease();
        kept.retainAll(containing(
                Stream.concat(previous.map(Version::text).stream(), Stream.of(reactor.version()))
                        .toList(),
                "."));
        if (!kept.isEmpty()) {
            warnings.add("release-please kept the version current in " + Printable.names(kept)
                    + ", and this release does not. List such a file in <extraFiles>, with " + Reactor.MARK
                    + " or an x-release-please mark on the line, or delete it if nothing reads it any more");
        }
        return warnings;
    }

    private boolean isOutsideAndOurs(Path file) throws IOException {
        try {
            return reactor.files().stream().noneMatch(pom -> pom.file().equals(file))
                    && XmlFile.read(file)
                            .root()
                            .tree()
                            .anyMatch(element -> element.name().equals("groupId") && isOurGroup(element.text()));
        } catch (UserError suchAsATemplate) {
            return false;
        }
    }

    /** Examples are often in a group below the project's. */
    private boolean isOurGroup(String group) {
        return reactor.released().hasGroup(group)
                || (group.contains(".") && isOurGroup(group.substring(0, group.lastIndexOf('.'))));
    }

    private Set<String> keptByReleasePlease() throws IOException {
        Set<String> paths = new TreeSet<>();
        List<String> otherPackages = new ArrayList<>();
        // Wherever its configuration is, the paths in it start at the top.
        for (String name : containing(List.of(""), ":(glob)**/*release-please*config*.json")) {
            Data config = read(name);
            List<String> packages = config.get("packages").keys();
            if (packages.isEmpty()) {
                packages = List.of(".");
            }
            paths.addAll(containing(List.of(""), ":(glob)**/*release-please*manifest*.json"));
            for (String directory : packages) {
                // The only package is ours even if it does not start where a POM is.
                if (packages.size() < 2
                        || ownDirectories()
                                .contains(repository.top().resolve(directory).normalize())) {
                    paths.addAll(filesOfPackage(config, directory));
                } else {
                    otherPackages.add(directory);
                }
            }
        }

        for (String marked : containing(List.of("x-release-please-", "x-version-update"), ".")) {
            if (!isOfAnotherComponent(marked, otherPackages)) {
                paths.add(marked);
            }
        }
        return paths;
    }

    /** A file belongs to the nearest module or package above it. */
    private boolean isOfAnotherComponent(String path, List<String> otherPackages) {
        Set<Path> own = ownDirectories();
        Set<Path> others = new HashSet<>();
        reactor.unreleased().forEach(pom -> others.add(Disk.parent(pom.path())));
        otherPackages.forEach(
                directory -> others.add(repository.top().resolve(directory).normalize()));
        return Stream.iterate(repository.top().resolve(path), Objects::nonNull, Path::getParent)
                .filter(above -> own.contains(above) || others.contains(above))
                .findFirst()
                .filter(nearest -> !own.contains(nearest))
                .isPresent();
    }

    private Set<Path> ownDirectories() {
        return reactor.released().members().stream()
                .map(pom -> Disk.parent(pom.path()))
                .collect(Collectors.toSet());
    }

    private Data read(String configFile) throws IOException {
        Path file = repository.top().resolve(configFile);
        try {
            return Files.isRegularFile(file) ? DataFile.read(file, configFile) : Data.NONE;
        } catch (UserError releasePleaseCannotReadItEither) {
            return Data.NONE;
        }
    }

    /** The files in which release-please sets the version of the package in this directory. */
    private List<String> filesOfPackage(Data config, String directory) {
        List<String> names = new ArrayList<>(List.of("version.txt", "versions.txt"));
        for (Data level : List.of(config, config.get("packages").get(directory))) {
            for (Data entry : level.get("extra-files").items()) {
                names.add(entry.isText() ? entry.text() : entry.get("path").text());
            }
        }
        return names.stream()
                .map(name -> name.startsWith("/") ? name.substring(1) : directory + "/" + name)
                .flatMap(path -> containing(List.of(""), ":(glob)" + path).stream())
                .toList();
    }

    /** The files that the release leaves alone and that have any of the texts. */
    private List<String> containing(List<String> texts, String pathspec) {
        List<String> arguments = new ArrayList<>(List.of("grep", "--cached", "--no-color", "-z", "-l", "-I", "-F"));
        texts.forEach(text -> arguments.addAll(List.of("-e", text)));
        arguments.addAll(List.of("--", pathspec));
        return Lines.split(repository.git().run("", arguments).text(), '\0').stream()
                .filter(path ->
                        !path.isEmpty() && !changed.contains(repository.top().resolve(path)))
                .toList();
    }
}
