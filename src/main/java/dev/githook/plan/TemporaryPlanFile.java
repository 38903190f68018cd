package dev.githook.plan;

import dev.githook.base.files.Disk;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.ProjectFiles;
import dev.githook.base.shell.ForkedJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A plan that is written only to be handed to a {@link ForkedJvm}, and that no hook will ever see. */
public final class TemporaryPlanFile implements AutoCloseable {
    private final Path file;

    public TemporaryPlanFile(Plan plan, ProjectFiles projectFiles, GithookDirectory githookDir) throws IOException {
        projectFiles.storeFiles().writeTo(githookDir.store());
        file = Disk.draftOf(githookDir.standIn().orElse(githookDir.own()).resolve("plan"));
        Files.writeString(file, PlanFile.format(plan));
    }

    public Path file() {
        return file;
    }

    /** A place for other files of that JVM. It does not exist yet. */
    public Path scratch() {
        return file.resolveSibling("scratch" + Disk.name(file));
    }

    @Override
    public void close() throws IOException {
        Disk.deleteFile(file);
        Disk.delete(scratch());
    }
}
