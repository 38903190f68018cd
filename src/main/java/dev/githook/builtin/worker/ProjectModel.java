package dev.githook.builtin.worker;

import dev.githook.base.config.Setting;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.text.Lines;
import java.io.File;
import java.util.List;
import org.apache.maven.model.Build;
import org.apache.maven.model.Model;
import org.apache.maven.model.Organization;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;

/** Makes the objects through which a goal learns about its module and about itself. */
final class ProjectModel {
    private final GoalPaths paths;
    private final PluginSettings settings;

    ProjectModel(GoalPaths paths) {
        this.paths = paths;
        this.settings = paths.settings();
    }

    /** A project with the module's layout, and with no dependencies. */
    MavenProject project() {
        Build build = new Build();
        build.setDirectory(paths.directory(settings.get(PluginSettings.Fact.BUILD_DIRECTORY)));
        build.setOutputDirectory(build.getDirectory() + "/classes");
        build.setTestOutputDirectory(build.getDirectory() + "/test-classes");
        build.setSourceDirectory(paths.directory(settings.get(PluginSettings.Fact.SOURCE_DIRECTORY)));
        build.setTestSourceDirectory(paths.directory(settings.get(PluginSettings.Fact.TEST_SOURCE_DIRECTORY)));
        settings.all(PluginSettings.Fact.RESOURCE).forEach(text -> build.addResource(resource(text)));
        settings.all(PluginSettings.Fact.TEST_RESOURCE).forEach(text -> build.addTestResource(resource(text)));
        build.addPlugin(plugin());
        Model model = new Model();
        model.setBuild(build);
        model.setPackaging(settings.get(PluginSettings.Fact.PACKAGING));
        if (!settings.get(PluginSettings.Fact.ENCODING).isEmpty()) {
            model.addProperty("project.build.sourceEncoding", settings.get(PluginSettings.Fact.ENCODING));
        }
        describe(model);
        MavenProject project = new MavenProject(model);
        project.setFile(paths.module().resolve("pom.xml").toFile());
        project.addCompileSourceRoot(build.getSourceDirectory());
        project.addTestCompileSourceRoot(build.getTestSourceDirectory());
        settings.all(PluginSettings.Fact.SOURCE_ROOT)
                .forEach(root -> project.addCompileSourceRoot(paths.directory(root)));
        settings.all(PluginSettings.Fact.TEST_SOURCE_ROOT)
                .forEach(root -> project.addTestCompileSourceRoot(paths.directory(root)));
        return project;
    }

    private void describe(Model model) {
        List<Setting> texts = Setting.parse(settings.all(PluginSettings.Fact.PROJECT));
        Setting.find(texts, "project.groupId").ifPresent(model::setGroupId);
        Setting.find(texts, "project.artifactId").ifPresent(model::setArtifactId);
        Setting.find(texts, "project.version").ifPresent(model::setVersion);
        Setting.find(texts, "project.name").ifPresent(model::setName);
        Setting.find(texts, "project.description").ifPresent(model::setDescription);
        Setting.find(texts, "project.inceptionYear").ifPresent(model::setInceptionYear);
        Setting.find(texts, "project.url").ifPresent(model::setUrl);
        Organization organization = new Organization();
        Setting.find(texts, "project.organization.name").ifPresent(organization::setName);
        Setting.find(texts, "project.organization.url").ifPresent(organization::setUrl);
        if (organization.getName() != null || organization.getUrl() != null) {
            model.setOrganization(organization);
        }
        for (String module : settings.all(PluginSettings.Fact.SUBMODULE)) {
            model.addModule(module);
            // If a module's directory does not exist, RAT takes the module for a POM file and excludes its parent.
            if (!module.endsWith(".xml")) {
                new File(paths.directory(module)).mkdirs();
            }
        }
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
        List<String> key = Lines.split(settings.plugin().key, ':');
        Plugin plugin = new Plugin();
        plugin.setGroupId(key.get(0));
        plugin.setArtifactId(key.get(1));
        plugin.setVersion(settings.get(PluginSettings.Fact.VERSION));
        return plugin;
    }

    /** Reads a resource from three lines: its directory, its includes and its excludes. */
    private Resource resource(String text) {
        List<String> lines = Lines.split(text + "\n", '\n');
        Resource resource = new Resource();
        resource.setDirectory(paths.directory(lines.get(0)));
        resource.setIncludes(Lines.split(lines.get(1), ','));
        resource.setExcludes(Lines.split(lines.get(2), ','));
        return resource;
    }
}
