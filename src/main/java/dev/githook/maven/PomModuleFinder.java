package dev.githook.maven;

import dev.githook.base.project.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Finds the modules of Maven's reactor, and in the POMs those that this build has left out.
 *
 * @param inReactor gives the POMs that Maven has loaded below a root
 * @param activeProfiles gives the profiles of a POM that are active without any option on the command line
 */
public record PomModuleFinder(Function<Path, List<Path>> inReactor, Function<Path, Set<String>> activeProfiles)
        implements ModuleFinder {
    @Override
    public List<Found> below(Path root) {
        Map<Path, List<String>> profilesByPom = new HashMap<>(Map.of(root, List.of()));
        List<Found> found = new ArrayList<>();
        List<RawPom> poms = new ArrayList<>(RawPom.reactor(root));
        Set<Path> known = poms.stream().map(RawPom::file).collect(Collectors.toSet());
        inReactor.apply(root).stream()
                .filter(file -> !known.contains(file))
                .forEach(file -> RawPom.read(file).ifPresent(poms::add));
        for (RawPom pom : poms) {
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
