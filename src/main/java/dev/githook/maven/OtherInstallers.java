package dev.githook.maven;

import dev.githook.maven.effectivepom.MavenXml;
import dev.githook.setup.HookPlugins;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;

/** Finds the executions of a build that write hooks or set {@code core.hooksPath}, and so undo our install. */
final class OtherInstallers {
    private OtherInstallers() {}

    /** It runs in every build, and so looks only at the root and at few plugins. */
    static List<String> warnings(MavenProject project) {
        List<String> warnings = new ArrayList<>();
        for (Plugin plugin : project.getBuildPlugins()) {
            if (plugin.getKey().equals(PluginDeclaration.KEY) || !HookPlugins.mayInstall(plugin.getArtifactId())) {
                continue;
            }
            for (PluginExecution execution : plugin.getExecutions()) {
                if (!"none".equals(execution.getPhase())
                        && HookPlugins.installs(
                                plugin.getArtifactId(),
                                execution.getGoals(),
                                MavenXml.element(execution.getConfiguration()).toString())) {
                    warnings.add(
                            HookPlugins.describe(plugin.getArtifactId(), execution.getId())
                                    + " also sets up git hooks, and overwrites ours or switches them off. Delete it from the POM once \"mvn githook:init\" has taken its hooks over");
                }
            }
        }
        return warnings;
    }
}
