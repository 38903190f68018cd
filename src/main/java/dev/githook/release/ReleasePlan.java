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
 * @param tag empty if the release is only prepared
 * @param prepared the commit to tag, if {@code release} was committed by an earlier run
 * @param next the commit that sets the next SNAPSHOT, if the project was on one
 */
public record ReleasePlan(
        Bump bump,
        String branch,
        String tag,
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
            List<String> before = Files.exists(rewrite.file())
                    ? Lines.of(Encoding.decode(Files.readAllBytes(rewrite.file()), UTF_8))
                    : List.of();
            List<String> after = Lines.of(Encoding.decode(rewrite.content(), UTF_8));
            // A POM keeps its number of lines. A changelog does not, and its new text is in the notes above.
            for (int i = 0; before.size() == after.size() && i < before.size(); i++) {
                if (!before.get(i).equals(after.get(i))) {
                    lines.add("  - " + Printable.block(before.get(i).strip()));
                    lines.add("  + " + Printable.block(after.get(i).strip()));
                }
            }
        }
        lines.add(prepared.map(commit -> "would tag " + commit.substring(0, 7) + " as " + tag)
                .orElse("would commit " + Printable.quoted(Lines.first(release.message()))
                        + (tag.isEmpty() ? "" : " and tag it " + tag)));
        next.ifPresent(step -> lines.add("would commit " + Printable.quoted(Lines.first(step.message()))));
        if (push) {
            lines.add("would push "
                    + Printable.line(branch + (tag.isEmpty() ? "" : " and " + tag) + " to "
                            + Upstream.of(repository).require()));
        }
        return lines;
    }

    public void carryOut(Repository repository, boolean push, Reporter reporter) throws IOException {
        Upstream upstream = Upstream.of(repository);
        String remote = push ? upstream.require() : upstream.name().isEmpty() ? "origin" : upstream.name();
        try (ReleaseTransaction transaction = new ReleaseTransaction(repository, branch, reporter)) {
            if (prepared.isEmpty()) {
                transaction.commit(release.files(), release.message());
            }
            if (!tag.isEmpty()) {
                transaction.tag(tag, prepared, Lines.first(release.message()));
            }
            if (next.isPresent()) {
                transaction.commit(next.get().files(), next.get().message());
            }
            if (push) {
                transaction.push(remote);
            } else {
                transaction.complete();
            }
            reporter.info((tag.isEmpty() ? "prepared " + bump.version() : "released " + tag)
                    + (push ? " and pushed it" : "; to push it: " + transaction.pushCommand(remote)));
            if (tag.isEmpty()) {
                reporter.info("once it is merged, this tags it: mvn githook:release");
            }
        }
    }
}
