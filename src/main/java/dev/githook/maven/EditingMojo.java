package dev.githook.maven;

import dev.githook.files.Disk;
import dev.githook.pom.XmlFile;
import dev.githook.setup.PluginBlock;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.maven.model.Plugin;

/** A goal that edits the POM and then installs what it says. */
abstract class EditingMojo extends InstallingMojo {
    /** Makes the owner the project to edit: the one that has the plugin, or else the reactor's root. */
    final XmlFile openPom() throws IOException {
        if (Declaration.in(owner().getModel()).isEmpty()) {
            setOwner(new Owners(session, projectBuilder).rootOf(project));
        }
        return XmlFile.read(pom());
    }

    final PluginBlock block() {
        List<Plugin> elsewhere = new ArrayList<>();
        Optional.ofNullable(owner().getParent())
                .map(parent -> parent.getPlugin(Declaration.KEY))
                .ifPresent(elsewhere::add);
        Optional.ofNullable(owner().getPluginManagement())
                .map(management -> management.getPluginsAsMap().get(Declaration.KEY))
                .ifPresent(elsewhere::add);
        boolean hasVersion = elsewhere.stream().anyMatch(plugin -> plugin.getVersion() != null);
        boolean isBound = elsewhere.stream()
                .flatMap(plugin -> plugin.getExecutions().stream())
                .anyMatch(bound -> bound.getGoals().contains("install"));
        return new PluginBlock(hasVersion ? "" : plugin().getVersion(), isBound);
    }

    final void saveAndInstall(XmlFile edited, String news) throws IOException {
        if (Arrays.equals(Files.readAllBytes(edited.path()), edited.bytes())) {
            reporter().info(edited.path() + " has it already");
        } else {
            Disk.rewrite(edited.path(), edited.bytes());
            reporter().info(news + " to " + edited.path());
            setOwner(new Owners(session, projectBuilder).reload(edited.path()));
        }
        installOrWarn();
    }
}
