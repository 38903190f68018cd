package dev.githook.maven;

import dev.githook.project.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds modules by reading the POMs.
 *
 * @param activeProfiles gives the profiles of a POM that are active without any option on the command line
 */
public record PomModuleFinder(Function<Path, Set<String>> activeProfiles) implements ModuleFinder {
    @Override
    public List<Found> below(Path root) {
        Map<Path, List<String>> profilesByPom = new HashMap<>(Map.of(root, List.of()));
        List<Found> found = new ArrayList<>();
        for (RawPom pom : RawPom.reactor(root)) {
            List<String> own = profilesByPom.getOrDefault(pom.file(), List.of());
            boolean usesProfiles =
                    pom.modules().stream().anyMatch(module -> !module.profile().isEmpty());
            Set<String> active = usesProfiles ? activeProfiles.apply(pom.file()) : Set.of();
            for (RawPom.Listed module : pom.modules()) {
                List<String> needed = new ArrayList<>(own);
                if (!module.profile().isEmpty() && !active.contains(module.profile())) {
                    needed.add(module.profile());
                }
                profilesByPom.merge(module.pom(), needed, (one, other) -> one.size() <= other.size() ? one : other);
            }
            if (!pom.file().equals(root)) {
                found.add(new Found(
                        pom.file(),
                        pom.artifactId(),
                        pom.parentId(),
                        own,
                        !pom.modules().isEmpty()));
            }
        }
        return found;
    }
}
