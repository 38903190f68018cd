package dev.githook.run;

import dev.githook.plan.job.Hook;
import dev.githook.text.Lines;
import java.util.List;
import java.util.Map;

/** The names in {@code GITHOOK_SKIP}: jobs, whole hooks, or the message check. */
record Skips(List<String> names, Hook hook) {
    static Skips of(Hook hook, Map<String, String> environment) {
        if (hook.isServerSide()) {
            return new Skips(List.of(), hook); // Whoever pushes must not be able to skip the server's checks.
        }
        return new Skips(Lines.items(environment.getOrDefault("GITHOOK_SKIP", "")), hook);
    }

    boolean has(String id) {
        return names.contains(id) || names.contains(hook.id());
    }
}
