package dev.githook.maven;

import dev.githook.base.config.ConfigElement;
import dev.githook.maven.effectivepom.MavenXml;
import java.util.Optional;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginContainer;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * This plugin's entry in a POM. The configuration is read from the model rather than from mojo parameters, so that
 * every goal and every module sees the same, and so that Maven does not evaluate shell text a second time.
 */
record PluginDeclaration(Plugin plugin, boolean isOnlyManaged) {
    static final String KEY = "dev.githook:githook-maven-plugin";

    static Optional<PluginDeclaration> in(Model model) {
        if (model.getBuild() == null) {
            return Optional.empty();
        }
        return find(model.getBuild())
                .map(plugin -> new PluginDeclaration(plugin, false))
                .or(() -> managedIn(model));
    }

    static Optional<PluginDeclaration> managedIn(Model model) {
        return find(model.getBuild() == null ? null : model.getBuild().getPluginManagement())
                .map(plugin -> new PluginDeclaration(plugin, true));
    }

    static ConfigElement configurationOf(MavenProject project) {
        return in(project.getModel()).map(PluginDeclaration::configuration).orElse(ConfigElement.absent());
    }

    /** The configuration of the {@code install} execution, into which Maven has merged the plugin's own. */
    ConfigElement configuration() {
        Object configuration = plugin.getConfiguration();
        for (PluginExecution execution : plugin.getExecutions()) {
            if (execution.getGoals().contains("install") && execution.getConfiguration() instanceof Xpp3Dom own) {
                if (isOnlyManaged && configuration instanceof Xpp3Dom shared) {
                    configuration = Xpp3Dom.mergeXpp3Dom(new Xpp3Dom(own), shared);
                } else {
                    configuration = own;
                }
            }
        }
        return MavenXml.element(configuration);
    }

    private static Optional<Plugin> find(@Nullable PluginContainer container) {
        if (container == null) {
            return Optional.empty();
        }
        return container.getPlugins().stream()
                .filter(plugin -> KEY.equals(plugin.getKey()))
                .findFirst();
    }
}
