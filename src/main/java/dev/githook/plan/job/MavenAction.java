package dev.githook.plan.job;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.files.KeyValueSection;
import dev.githook.builtin.buildplugin.MavenLint;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * Arguments for Maven. A {@code <maven>} job has only those. The other components are for a {@link MavenFallback}.
 */
record MavenAction(String text, boolean runsOnCopy, List<String> untrackedInputs, Optional<MavenLint> lint)
        implements CommandAction {
    private static MavenAction withArguments(String text) {
        return new MavenAction(text, false, List.of(), Optional.empty());
    }

    static Action read(ConfigElement job, JobReader reader) {
        return withArguments(ShellText.words(job.child("maven").value()));
    }

    static Action load(KeyValueSection section) {
        return withArguments(section.text("text"));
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

    /** Maven's log has the violations that do not count too, and the paths of a temporary checkout. */
    @Override
    public boolean speaksThroughFindings() {
        return lint.isPresent();
    }
}
