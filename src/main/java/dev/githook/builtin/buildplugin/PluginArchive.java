package dev.githook.builtin.buildplugin;

import dev.githook.base.shell.ClassArchive;
import dev.githook.base.shell.Jvm;
import dev.githook.builtin.content.CheckContext;
import java.io.IOException;
import java.util.List;

/** The class-data archive of a worker. It is made by repeating a real request in a JVM whose result does not count. */
final class PluginArchive {
    private final ClassArchive archive;
    private final boolean hasOwnClassLoaders;

    PluginArchive(PluginSettings settings, WorkerCommand command, CheckContext context) {
        Jvm jvm = Jvm.forWorker(command.classPath()).withCompilerFor(1);
        this.archive = jvm.archive(context.githookDir().archives(), WorkerCommand.archiveName(settings.classPath()));
        this.hasOwnClassLoaders = !settings.artifacts().isEmpty();
    }

    List<String> options() throws IOException {
        if (!archive.isUsable()) {
            return List.of();
        }
        return List.of("-XX:SharedArchiveFile=" + archive.file());
    }

    void giveUp() throws IOException {
        archive.giveUp();
    }

    /** Makes the archive, unless it exists or has failed before. */
    void make(List<String> request, ModuleCopy copy) {
        try (copy) {
            if (!archive.isMissing() || !Jvm.hasArchives()) {
                return;
            }
            copy.writeAgain();
            boolean isMade = false;
            if (hasOwnClassLoaders) {
                // Java 17 lists only the classes on the class path. A dump at exit also has those that Spotless loads
                // itself.
                isMade = archive.makeAtExit(WorkerCommand.MAIN, request);
            }
            if (!isMade) {
                archive.makeFromTraining(WorkerCommand.MAIN, request);
            }
        } catch (IOException noRoomOrPermission) {
            // The next run tries again.
        }
    }
}
