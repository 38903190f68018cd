package dev.githook.release.changelog;

import dev.githook.base.files.Disk;
import dev.githook.base.git.Repository;
import java.nio.file.Path;
import java.util.List;

/** Decides which of the tags that do not match the project's format are worth a warning. */
record OtherTags(Repository repository, Changelog.Setup setup) {
    List<String> thatMayBeReleases(Tags tags) {
        // A format that the team has written down, and that finds releases, leaves the other tags out on purpose.
        boolean isFormatProven =
                !setup.tagFormat().isDefault() && !tags.releases().isEmpty();
        if (isFormatProven || tags.unmatched().isEmpty()) {
            return List.of();
        }
        List<String> components = otherComponents();
        return tags.unmatched().stream()
                .filter(tag -> components.stream().noneMatch(component -> TagFormat.isTagOf(component, tag)))
                .toList();
    }

    /** The names of the other directories that have a POM. */
    private List<String> otherComponents() {
        Changelog.Target own = setup.targets().get(0);
        List<Path> ownDirectories =
                List.of(Disk.parent(own.file()), repository.top().resolve(own.directory()));
        return repository.git().list("ls-files", "-z", "--", "*/pom.xml").stream()
                .map(pom -> Disk.parent(repository.top().resolve(pom)))
                .filter(directory -> !ownDirectories.contains(directory))
                .map(Disk::name)
                .distinct()
                .toList();
    }
}
