package dev.githook.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.base.files.Disk;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.model.Model;
import org.apache.maven.model.Parent;
import org.apache.maven.model.Profile;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

/** What a POM says of its modules, in any profile, without asking Maven to build the project. */
record RawPom(Path file, String artifactId, String parentId, List<Listed> modules) {
    /** A module's POM, and the profile that lists it; empty for none. */
    record Listed(Path pom, String profile) {}
    /** Nothing when the file is absent or unreadable, which Maven reports well enough itself. */
    public static Optional<RawPom> read(Path file) {
        try {
            // Maven 4 calls modules subprojects, and the reader that all Mavens share knows only the old word.
            String xml = Files.readString(file, ISO_8859_1).replaceAll("(</?)subproject(s?[\\s/>])", "$1module$2");
            Model model = new MavenXpp3Reader().read(new ByteArrayInputStream(xml.getBytes(ISO_8859_1)), false);
            if (findsSubprojectsByItself(model) && !xml.contains("<modules")) {
                Disk.list(Disk.parent(file)).stream()
                        .filter(directory -> Files.isRegularFile(directory.resolve("pom.xml")))
                        .forEach(directory -> model.addModule(Disk.name(directory)));
            }
            return Optional.of(of(file, model));
        } catch (IOException | XmlPullParserException e) {
            return Optional.empty();
        }
    }

    public static RawPom of(Path file, Model model) {
        List<Listed> modules = new ArrayList<>();
        model.getModules().forEach(module -> modules.add(new Listed(pomOf(file, module), "")));
        for (Profile profile : model.getProfiles()) {
            profile.getModules().forEach(module -> modules.add(new Listed(pomOf(file, module), profile.getId())));
        }
        String parentId = "";
        if (model.getParent() != null) {
            parentId = parentId(file, model.getParent());
        }
        return new RawPom(file, Objects.toString(model.getArtifactId(), ""), parentId, modules);
    }

    private static boolean findsSubprojectsByItself(Model model) {
        return model.getPackaging().equals("pom")
                && !Objects.toString(model.getModelVersion(), "4.0.0").equals("4.0.0");
    }

    /** Since model 4.1.0, a path is enough to name a parent. */
    private static String parentId(Path file, Parent parent) {
        if (parent.getArtifactId() != null) {
            return parent.getArtifactId();
        }
        try (InputStream in = Files.newInputStream(pomOf(file, Objects.toString(parent.getRelativePath(), "..")))) {
            return Objects.toString(new MavenXpp3Reader().read(in, false).getArtifactId(), "");
        } catch (IOException | XmlPullParserException reportedByMavenItself) {
            return "";
        }
    }

    private static Path pomOf(Path aggregator, String module) {
        Path path = Disk.parent(aggregator).resolve(module.replace('\\', '/')).normalize();
        return Disk.name(path).endsWith(".xml") ? path : path.resolve("pom.xml");
    }

    List<Path> modulePoms() {
        return modules.stream().map(Listed::pom).toList();
    }

    /** The POM and those of all modules below it. */
    public static List<RawPom> reactor(Path root) {
        List<RawPom> found = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        Deque<Path> unread = new ArrayDeque<>(List.of(root));
        while (!unread.isEmpty()) {
            Path file = unread.remove();
            if (seen.add(file)) {
                read(file).ifPresent(pom -> {
                    found.add(pom);
                    unread.addAll(pom.modulePoms());
                });
            }
        }
        return found;
    }
}
