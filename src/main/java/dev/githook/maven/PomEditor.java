package dev.githook.maven;

import dev.githook.base.files.FileChange;
import dev.githook.base.files.FileContent;
import dev.githook.base.pom.XmlFile;
import dev.githook.maven.effectivepom.Reactor;
import dev.githook.setup.NewJob;
import dev.githook.setup.PluginBlock;
import dev.githook.text.Reporter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.model.Plugin;

/** Edits the POM that has the plugin, or else that of the reactor's root. */
public final class PomEditor {
    private final MavenBuild build;
    private final Reporter reporter = new MavenLog();

    @Inject
    PomEditor(MavenBuild build) {
        this.build = build;
    }

    public OwnerProject projectToEdit(OwnerProject owner) throws IOException {
        if (owner.hasPlugin()) {
            return owner;
        }
        return build.ownerFor(build.hierarchy().rootOf(build.project()));
    }

    /** The plugin's entry, without what the project inherits or manages already. */
    public PluginBlock pluginBlock(OwnerProject owner) {
        List<Plugin> elsewhere = new ArrayList<>();
        Optional.ofNullable(owner.project().getParent())
                .map(parent -> parent.getPlugin(PluginDeclaration.KEY))
                .ifPresent(elsewhere::add);
        Optional.ofNullable(owner.project().getPluginManagement())
                .map(management -> management.getPluginsAsMap().get(PluginDeclaration.KEY))
                .ifPresent(elsewhere::add);
        boolean hasVersion = elsewhere.stream().anyMatch(plugin -> plugin.getVersion() != null);
        boolean isBound = elsewhere.stream()
                .flatMap(plugin -> plugin.getExecutions().stream())
                .anyMatch(bound -> bound.getGoals().contains("install"));
        return new PluginBlock(hasVersion ? "" : build.pluginVersion(), isBound);
    }

    /** Whether a job with this id comes from a parent or from plugin management. */
    public boolean inherits(OwnerProject owner, NewJob job) {
        return Stream.concat(
                        ProjectHierarchy.parents(owner.project()).stream().map(PluginDeclaration::configurationOf),
                        PluginDeclaration.managedIn(owner.project().getModel())
                                .map(PluginDeclaration::configuration)
                                .stream())
                .anyMatch(configuration -> configuration
                        .child("hooks")
                        .child(job.hook().id())
                        .child(job.id())
                        .isPresent());
    }

    public Reactor reactor(OwnerProject owner) throws IOException {
        return Reactor.asBuilt(owner.pom(), build.session(), build.hierarchy().builder());
    }

    /** Writes the POM, and returns the project as it then reads. */
    public OwnerProject save(OwnerProject owner, XmlFile before, XmlFile after, String whatChanged) throws IOException {
        Optional<FileChange> change = new FileContent(before.path(), before.bytes()).changeTo(after.bytes());
        if (change.isEmpty()) {
            reporter.info(before.path() + " has it already");
            return owner;
        }
        change.get().apply();
        reporter.info(whatChanged + " to " + before.path());
        return build.ownerFor(build.hierarchy().reload(before.path()));
    }
}
