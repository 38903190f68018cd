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
    private ProfileFiles() {}

    /** What a build makes is left out, since it comes and goes. {@code base} is the directory that has {@code .mvn}. */
    static List<Path> of(MavenProject module, Path base) throws IOException {
        Path directory = module.getBasedir().toPath().toRealPath();
        Path output =
                new File(module.getBuild().getDirectory()).getCanonicalFile().toPath();
        List<Path> paths = new ArrayList<>();
        for (MavenProject source = module; source != null; source = source.getParent()) {
            for (Profile profile : source.getOriginalModel().getProfiles()) {
                ActivationFile condition = profile.getActivation() == null
                        ? null
                        : profile.getActivation().getFile();
                if (condition != null && mayMatter(profile)) {
                    Stream.of(condition.getExists(), condition.getMissing())
                            .filter(Objects::nonNull)
                            .map(text -> text.replace("${basedir}", directory.toString())
                                    .replace("${project.basedir}", directory.toString())
                                    .replace("${maven.multiModuleProjectDirectory}", base.toString())
                                    .replace('\\', '/'))
                            .filter(text ->
                                    !text.isEmpty() && !text.matches("(?s).*(\\$\\{|[*?<>|\"]).*|(.*/)?\\.git(/.*)?"))
                            .map(text -> directory.resolve(text).normalize())
                            .filter(path -> !path.startsWith(output))
                            .forEach(paths::add);
                }
            }
        }
        return paths;
    }

    private static boolean mayMatter(Profile profile) {
        return !profile.getProperties().isEmpty()
                || !profile.getModules().isEmpty()
                || Reactor.pluginsOf(profile.getBuild())
                        .anyMatch(plugin -> plugin.getArtifactId().equals("build-helper-maven-plugin")
                                || BuildPlugins.ALL.stream().anyMatch(known -> known.key.equals(plugin.getKey())));
    }
}
