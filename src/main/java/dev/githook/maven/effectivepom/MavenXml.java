package dev.githook.maven.effectivepom;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Turns the configuration of a plugin, as Maven holds it, into ours. */
public final class MavenXml {
    private MavenXml() {}

    /** Reads the {@code <configuration>} of any plugin or execution. */
    public static ConfigElement element(@Nullable Object configuration) {
        return configuration instanceof Xpp3Dom dom ? ConfigElement.root(xml(dom)) : ConfigElement.absent();
    }

    private static ConfigElement.Xml xml(Xpp3Dom dom) {
        List<Setting> attributes = new ArrayList<>();
        for (String name : dom.getAttributeNames()) {
            attributes.add(new Setting(name, dom.getAttribute(name)));
        }
        List<ConfigElement.Xml> children = new ArrayList<>();
        for (Xpp3Dom child : dom.getChildren()) {
            children.add(xml(child));
        }
        return new ConfigElement.Xml(dom.getName(), Objects.toString(dom.getValue(), ""), attributes, children);
    }

    /** The settings of an execution. One without any has those of its plugin. */
    static ConfigElement configuration(PluginExecution execution, Plugin plugin) {
        return element(execution.getConfiguration() == null ? plugin.getConfiguration() : execution.getConfiguration());
    }
}
