package dev.githook.release;

import dev.githook.base.data.Data;
import dev.githook.base.data.DataFile;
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
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Finds the tracked files that name the project's version and that a release does not change.
 *
 * @param changed the files that the release does change
 */
record StaleFiles(Repository repository, Reactor reactor, Optional<Version> previous, Set<Path> changed) {
    private static final String RELEASE_PLEASE = "release-please-config.json";

    List<String> warnings() throws IOException {
        List<String> warnings = new ArrayList<>();
        List<String> poms = new ArrayList<>();
        for (String path : containing(List.of(">" + reactor.version() + "<"), ":(glob)**/pom.xml")) {
            if (isOutsideAndOurs(repository.top().resolve(path))) {
                poms.add(path);
            }
        }
        if (!poms.isEmpty()) {
            warnings.add("outside the reactor, and so left at " + reactor.version() + ": " + Printable.names(poms)
                    + ". Change the version by hand, or list the POM as a <module>; one in a profile is enough");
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
                            .anyMatch(element -> element.textAt("version").equals(reactor.version())
                                    && reactor.released().hasGroup(element.textAt("groupId")));
        } catch (UserError suchAsATemplate) {
            return false;
        }
    }

    private Set<String> keptByReleasePlease() throws IOException {
        Set<String> paths = new TreeSet<>(containing(List.of("x-release-please-", "x-version-update"), "."));
        Path file = repository.top().resolve(RELEASE_PLEASE);
        if (Files.isRegularFile(file)) {
            paths.addAll(List.of(".release-please-manifest.json", "versions.txt", "version.txt"));
            try {
                Data config = DataFile.read(file, RELEASE_PLEASE);
                for (String directory : config.get("packages").keys()) {
                    Stream.of(config, config.get("packages").get(directory))
                            .flatMap(level -> level.get("extra-files").items().stream())
                            .map(entry -> entry.isText()
                                    ? entry.text()
                                    : entry.get("path").text())
                            .map(name -> name.startsWith("/") ? name.substring(1) : directory + "/" + name)
                            .forEach(path -> paths.addAll(containing(List.of(""), ":(glob)" + path)));
                }
            } catch (UserError releasePleaseCannotReadItEither) {
                return paths;
            }
        }
        return paths;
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
