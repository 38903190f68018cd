package dev.githook.maven;

import dev.githook.files.Disk;
import dev.githook.maven.config.Site;
import dev.githook.plan.Plan;
import dev.githook.plan.PlanFile;
import dev.githook.plan.State;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A plan that is written only to be handed to a {@link Fork}, and that no hook will ever see. */
final class PassingPlan implements AutoCloseable {
    private final Path file;

    PassingPlan(Plan plan, Site site, State state) throws IOException {
        site.blobs().writeTo(state.store());
        file = Disk.draftOf(state.own().resolve("plan"));
        Files.writeString(file, PlanFile.format(plan));
    }

    Path file() {
        return file;
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
    }
}
