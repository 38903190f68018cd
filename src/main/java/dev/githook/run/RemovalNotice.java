package dev.githook.run;

import dev.githook.base.files.Disk;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.Project;
import dev.githook.base.project.VendoredPlugin;
import dev.githook.base.shell.Console;
import dev.githook.base.shell.Jvm;
import dev.githook.base.shell.Sh;
import dev.githook.text.Printable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Tells a clone how to get rid of the hooks and the git settings after its POM has lost the plugin. */
final class RemovalNotice {
    private RemovalNotice() {}

    static void printOnce(Project project, GithookDirectory githookDir, Console console) throws IOException {
        // A branch may lack one of several projects. The others still need their hooks.
        boolean hasPom = Files.exists(githookDir.repository().top().resolve(project.pom()));
        if (!hasPom || githookDir.isReadOnly() || Files.exists(githookDir.toldOfRemoval())) {
            return;
        }
        Disk.write(githookDir.toldOfRemoval(), "");
        console.info(Printable.line(project.pom()) + " no longer has the plugin, so nothing is checked."
                + " If your team has removed it for good, this restores your earlier hooks and git settings:");
        console.print("  " + Printable.line(Sh.words(command(project, githookDir))));
    }

    private static List<String> command(Project project, GithookDirectory githookDir) {
        if (VendoredPlugin.isVendoredVersion(project.version())) {
            // Maven finds a vendored plugin only through the POM. The hooks' own copy is still there.
            Path jar = githookDir.store().resolve(new File(System.getProperty("java.class.path")).getName());
            return new Jvm(List.of(), List.of(Disk.slashed(jar)))
                    .command("dev.githook.install.UninstallMain", List.of(project.pom()));
        }
        List<String> command = new ArrayList<>(List.of("mvn"));
        if (!project.pom().equals("pom.xml")) {
            command.addAll(List.of("-f", project.pom()));
        }
        command.add("dev.githook:githook-maven-plugin:" + project.version() + ":uninstall");
        return command;
    }
}
