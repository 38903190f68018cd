package dev.githook.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.files.FileChange;
import dev.githook.base.git.Repository;
import dev.githook.base.git.Upstream;
import dev.githook.text.Encoding;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * All that a release will do, worked out before any of it is done.
 *
 * @param tag nothing if the release is only prepared
 * @param prepared the commit to tag, if {@code release} was committed by an earlier run
 * @param next the commit that sets the next SNAPSHOT, if the project was on one
 */
public record ReleasePlan(
        Bump bump,
        String branch,
        Optional<String> tag,
        String notes,
        Commit release,
        Optional<String> prepared,
        Optional<Commit> next) {
    /** A commit, and the files that it changes. */
    public record Commit(String message, List<FileChange> files) {}

    /** What a dry run shows. */
    public List<String> describe(Repository repository, boolean push) throws IOException {
        List<String> lines = new ArrayList<>(Lines.of(Printable.block(notes)));
        lines.add("");
        for (FileChange rewrite : release.files()) {
            lines.add("would change " + repository.show(rewrite.file()));
            lines.addAll(changedLines(rewrite));
        }
        String subject = Printable.quoted(Lines.first(release.message()));
        if (tag.isEmpty()) {
            lines.add("would commit " + subject);
        } else if (prepared.isPresent()) {
            lines.add("would tag " + prepared.get().substring(0, 7) + " as " + tag.get());
        } else {
            lines.add("would commit " + subject + " and tag it " + tag.get());
        }
        next.ifPresent(step -> lines.add("would commit " + Printable.quoted(Lines.first(step.message()))));
        if (push) {
            String refs = tag.map(name -> branch + " and " + name).orElse(branch);
            lines.add("would push "
                    + Printable.line(refs + " to " + Upstream.of(repository).require()));
        }
        return lines;
    }

    /**
     * The old and the new text of each changed line, for a file that keeps its number of lines, as a POM does. A
     * changelog grows, and a dry run shows its new text as the release notes.
     */
    private static List<String> changedLines(FileChange rewrite) throws IOException {
        List<String> before = List.of();
        if (Files.exists(rewrite.file())) {
            before = Lines.of(Encoding.decode(Files.readAllBytes(rewrite.file()), UTF_8));
        }
        List<String> after = Lines.of(Encoding.decode(rewrite.content(), UTF_8));
        if (before.size() != after.size()) {
            return List.of();
        }
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < before.size(); i++) {
            if (!before.get(i).equals(after.get(i))) {
                lines.add("  - " + Printable.block(before.get(i).strip()));
                lines.add("  + " + Printable.block(after.get(i).strip()));
            }
        }
        return lines;
    }

    public void carryOut(Repository repository, boolean push, Reporter reporter) throws IOException {
        Upstream upstream = Upstream.of(repository);
        String remote;
        if (push) {
            remote = upstream.require();
        } else {
            // The name only appears in the command that the user is told to run.
            remote = upstream.name().isEmpty() ? "origin" : upstream.name();
        }
        try (ReleaseTransaction transaction = new ReleaseTransaction(repository, branch, reporter)) {
            if (prepared.isEmpty()) {
                transaction.commit(release.files(), release.message());
            }
            if (tag.isPresent()) {
                transaction.tag(tag.get(), prepared, Lines.first(release.message()));
            }
            if (next.isPresent()) {
                transaction.commit(next.get().files(), next.get().message());
            }
            String outcome = tag.map(name -> "released " + name).orElse("prepared " + bump.version());
            if (push) {
                transaction.push(remote);
                reporter.info(outcome + " and pushed it");
            } else {
                transaction.complete();
                reporter.info(outcome + "; to push it: " + transaction.pushCommand(remote));
            }
            if (tag.isEmpty()) {
                reporter.info("once it is merged, this tags it: mvn githook:release");
            }
        }
    }
}
