package dev.githook.plan.job;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.files.KeyValueSection;
import java.io.IOException;
import java.util.List;

/** Arguments for Maven. */
record MavenAction(String text, boolean runsOnCopy, List<String> untrackedInputs) implements CommandAction {
    static Action read(ConfigElement job, JobReader reader) {
        return new MavenAction(ShellText.words(job.child("maven").value()), false, List.of());
    }

    static Action load(KeyValueSection section) {
        return new MavenAction(section.text("text"), false, List.of());
    }

    @Override
    public JobKind kind() {
        return JobKind.MAVEN;
    }

    @Override
    public Command command(JobStart start) throws IOException {
        MavenCommand.adjust(start.environment());
        return Command.of(
                "exec " + MavenCommand.of(start.project(), start.root(), start.scratchFile("mvnw")) + " ", text);
    }

    @Override
    public boolean needsContent() {
        return true;
    }
}
