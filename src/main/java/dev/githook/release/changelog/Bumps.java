package dev.githook.release.changelog;

import dev.githook.release.version.Step;
import java.util.Map;

/**
 * Which types of commit call for which release.
 *
 * @param own the team's {@code <bumps>}, which add to the defaults or replace them
 */
public record Bumps(Map<String, Step> own) {

    public Step stepFor(Entry entry) {
        return entry.breaking().isEmpty() ? stepFor(entry.type()) : Step.MAJOR;
    }

    public boolean releases(String type) {
        return stepFor(type) != Step.NONE;
    }

    private Step stepFor(String type) {
        return own.getOrDefault(
                type,
                switch (type) {
                    case "feat" -> Step.MINOR;
                    case "fix", "perf", "revert" -> Step.PATCH;
                    default -> Step.NONE;
                });
    }
}
