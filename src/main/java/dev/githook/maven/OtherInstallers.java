package dev.githook.maven;

import dev.githook.base.config.ConfigElement;
import dev.githook.maven.effectivepom.MavenXml;
import dev.githook.setup.HookPlugins;
import dev.githook.setup.OtherInstaller;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Profile;
import org.apache.maven.project.MavenProject;

/** Finds the executions of a build that write hooks or set {@code core.hooksPath}, and so undo our install. */
public final class OtherInstallers {
    private OtherInstallers() {}

    /** It runs in every build, and so looks at few plugins. An execution that modules inherit is given once. */
    public static List<OtherInstaller> in(List<MavenProject> modules) throws IOException {
        List<OtherInstaller> found = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (MavenProject module : modules) {
            for (Plugin plugin : module.getBuildPlugins()) {
                if (plugin.getKey().equals(PluginDeclaration.KEY) || !HookPlugins.mayInstall(plugin.getArtifactId())) {
                    continue;
                }
                for (PluginExecution execution : plugin.getExecutions()) {
                    if (installs(plugin, execution) && seen.add(plugin.getKey() + "@" + execution.getId())) {
                        found.add(new OtherInstaller(
                                plugin.getArtifactId(),
                                execution.getId(),
                                execution.getGoals(),
                                ProjectHierarchy.pom(module),
                                module.getActiveProfiles().stream()
                                        .map(Profile::getId)
                                        .toList()));
                    }
                }
            }
        }
        return found;
    }

    private static boolean installs(Plugin plugin, PluginExecution execution) {
        ConfigElement settings = MavenXml.element(execution.getConfiguration());
        return !"none".equals(execution.getPhase())
                && !settings.child("skip").text().equals("true")
                && HookPlugins.installs(plugin.getArtifactId(), execution.getGoals(), settings.toString());
    }
}
