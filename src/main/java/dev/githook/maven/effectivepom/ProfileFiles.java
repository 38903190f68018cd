package dev.githook.maven.effectivepom;

import dev.githook.builtin.adapter.BuildPlugins;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.model.ActivationFile;
import org.apache.maven.model.Profile;
import org.apache.maven.project.MavenProject;

/** Finds the paths that switch a profile on or off, and so can change a goal's settings without a change to a POM. */
final class ProfileFiles {
    /** A path that still has a property in it, or a character that Windows does not allow in a name. */
    private static final String NOT_A_PLAIN_PATH = "(?s).*(\\$\\{|[*?<>|\"]).*";

    private static final String IN_GIT_DIRECTORY = "(?s)(.*/)?\\.git(/.*)?";

    private ProfileFiles() {}

    /**
     * The paths for a module and its parents. Paths in the build directory are left out, since builds create and delete
     * them all the time.
     *
     * @param base the directory that has {@code .mvn}
     */
    static List<Path> of(MavenProject module, Path base) throws IOException {
        Path directory = module.getBasedir().toPath().toRealPath();
        Path output =
                new File(module.getBuild().getDirectory()).getCanonicalFile().toPath();
        List<Path> paths = new ArrayList<>();
        for (MavenProject source = module; source != null; source = source.getParent()) {
            for (Profile profile : source.getOriginalModel().getProfiles()) {
                for (String condition : fileConditions(profile)) {
                    String text = condition
                            .replace("${basedir}", directory.toString())
                            .replace("${project.basedir}", directory.toString())
                            .replace("${maven.multiModuleProjectDirectory}", base.toString())
                            .replace('\\', '/');
                    if (text.isEmpty() || text.matches(NOT_A_PLAIN_PATH) || text.matches(IN_GIT_DIRECTORY)) {
                        continue;
                    }
                    Path path = directory.resolve(text).normalize();
                    if (!path.startsWith(output)) {
                        paths.add(path);
                    }
                }
            }
        }
        return paths;
    }

    /** The texts of {@code <exists>} and {@code <missing>}, if the profile can change the settings of a goal. */
    private static List<String> fileConditions(Profile profile) {
        if (profile.getActivation() == null) {
            return List.of();
        }
        ActivationFile file = profile.getActivation().getFile();
        if (file == null || !mayMatter(profile)) {
            return List.of();
        }
        return Stream.of(file.getExists(), file.getMissing())
                .filter(Objects::nonNull)
                .toList();
    }

    private static boolean mayMatter(Profile profile) {
        return !profile.getProperties().isEmpty()
                || !profile.getModules().isEmpty()
                || Reactor.pluginsOf(profile.getBuild())
                        .anyMatch(plugin -> plugin.getArtifactId().equals("build-helper-maven-plugin")
                                || BuildPlugins.ALL.stream().anyMatch(known -> known.key.equals(plugin.getKey())));
    }
}
