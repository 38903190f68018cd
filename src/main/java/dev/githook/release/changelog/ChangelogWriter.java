package dev.githook.release.changelog;

import dev.githook.base.files.Disk;
import dev.githook.base.files.FileChange;
import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.release.version.Version;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Writes what is new into the changelog files. */
public record ChangelogWriter(GithookDirectory githookDir, Changelog.Setup setup, Reporter reporter) {
    /** {@code rebuilds} writes all sections again, and keeps a copy of the old file. */
    public void write(Optional<String> projectVersion, boolean rebuilds) throws IOException {
        Repository repository = githookDir.repository();
        String head = repository.commit("HEAD").orElseThrow(() -> new UserError("there are no commits yet"));
        Changelog changelog =
                new Changelog(repository, setup, head, Changelog.tags(repository, head, setup, reporter), reporter);
        List<FileChange> changes = changelog.update(projectVersion.flatMap(Version::ofPom), rebuilds);
        for (FileChange change : changes) {
            String backupNote = "";
            if (rebuilds && change.before().isPresent()) {
                Path backup = githookDir.save(change.file(), Instant.now(), Disk.name(change.file()));
                backupNote = "; the old one is " + repository.show(backup);
            }
            change.apply();
            reporter.info("wrote " + repository.show(change.file()) + backupNote);
        }
        if (changes.isEmpty()) {
            reporter.info("the changelog is up to date");
        }
        if (rebuilds) {
            changelog.reportLeftOutOfAllReleases();
        } else {
            changelog.reportLeftOutOfUnreleased();
        }
    }
}
