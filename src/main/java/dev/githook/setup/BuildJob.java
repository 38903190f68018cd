package dev.githook.setup;

import dev.githook.base.pom.Markup;
import dev.githook.plan.job.Hook;
import java.util.List;

/**
 * The built-in job for one of the build's formatters or linters, as {@code init} is to write it.
 *
 * @param onlyNewFindings whether the project's code has findings already, which should not refuse a commit
 */
public record BuildJob(String id, boolean onlyNewFindings) {
    public static BuildJob plain(String id) {
        return new BuildJob(id, false);
    }

    Hook hook() {
        return NewJob.usualHook(id, "");
    }

    List<Markup> fields() {
        return onlyNewFindings ? List.of(Markup.text("findings", "new")) : List.of();
    }
}
