package dev.githook.buildplugin.worker;

import dev.githook.buildplugin.PluginSettings;
import dev.githook.config.Setting;
import dev.githook.text.Lines;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.model.Build;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;

/**
 * Settings, and the paths of one run.
 *
 * @param top the top of the real work tree
 * @param module the directory with the copies of the module's files
 */
record GoalPaths(PluginSettings settings, Path store, Path top, Path module, String lineEnds) {
    /**
     * A text of the settings with this run's paths in it. If "mvn clean" has deleted a generated file, its copy is
     * used.
     */
    String fill(String text) {
        String filled = text.replace(PluginSettings.TOP, top.toString())
                .replace(PluginSettings.MODULE, module.toString())
                .replace(PluginSettings.LINE_ENDS, lineEnds);
        Optional<String> copy = Setting.find(settings.copies(), text);
        return copy.isPresent() && !new File(filled).isFile()
                ? store.resolve(copy.get()).toString()
                : filled;
    }

    /** A project with the module's layout, and with no dependencies. */
    MavenProject project() {
        Build build = new Build();
        build.setDirectory(fill(settings.get(PluginSettings.Fact.BUILD_DIRECTORY)));
        build.setOutputDirectory(build.getDirectory() + "/classes");
        build.setTestOutputDirectory(build.getDirectory() + "/test-classes");
        build.setSourceDirectory(fill(settings.get(PluginSettings.Fact.SOURCE_DIRECTORY)));
        build.setTestSourceDirectory(fill(settings.get(PluginSettings.Fact.TEST_SOURCE_DIRECTORY)));
        settings.all(PluginSettings.Fact.RESOURCE).forEach(text -> build.addResource(resource(text)));
        settings.all(PluginSettings.Fact.TEST_RESOURCE).forEach(text -> build.addTestResource(resource(text)));
        build.addPlugin(plugin());
        Model model = new Model();
        model.setBuild(build);
        model.setPackaging(settings.get(PluginSettings.Fact.PACKAGING));
        if (!settings.get(PluginSettings.Fact.ENCODING).isEmpty()) {
            model.addProperty("project.build.sourceEncoding", settings.get(PluginSettings.Fact.ENCODING));
        }
        MavenProject project = new MavenProject(model);
        project.setFile(module.resolve("pom.xml").toFile());
        project.addCompileSourceRoot(build.getSourceDirectory());
        project.addTestCompileSourceRoot(build.getTestSourceDirectory());
        return project;
    }

    PluginDescriptor descriptor() {
        PluginDescriptor descriptor = new PluginDescriptor();
        descriptor.setGroupId(plugin().getGroupId());
        descriptor.setArtifactId(plugin().getArtifactId());
        descriptor.setVersion(plugin().getVersion());
        descriptor.setArtifacts(List.of());
        return descriptor;
    }

    private Plugin plugin() {
        List<String> key = Lines.split(settings.plugin().key(), ':');
        Plugin plugin = new Plugin();
        plugin.setGroupId(key.get(0));
        plugin.setArtifactId(key.get(1));
        plugin.setVersion(settings.get(PluginSettings.Fact.VERSION));
        return plugin;
    }

    private Resource resource(String text) {
        List<String> lines = Lines.split(text + "\n", '\n');
        Resource resource = new Resource();
        resource.setDirectory(fill(lines.get(0)));
        resource.setIncludes(Lines.split(lines.get(1), ','));
        resource.setExcludes(Lines.split(lines.get(2), ','));
        return resource;
    }
}
