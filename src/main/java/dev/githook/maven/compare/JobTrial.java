package dev.githook.maven.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.githook.base.git.Git;
import dev.githook.base.git.Revision;
import dev.githook.base.git.TreeEntry;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.shell.Console;
import dev.githook.base.shell.Sh;
import dev.githook.builtin.adapter.BuildPlugins;
import dev.githook.builtin.content.FileVersion;
import dev.githook.builtin.content.Finding;
import dev.githook.maven.Planner;
import dev.githook.plan.job.BuiltInAction;
import dev.githook.run.task.IsolatedCheckout;
import dev.githook.run.task.JobContext;
import dev.githook.text.Glob;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Shows in a temporary checkout what a job or a goal would do to some files.
 *
 * @param jar the jar of this plugin
 */
public record JobTrial(GithookDirectory githookDir, Planner.Planned planned, Path jar, boolean isOffline) {
    private static final int MOST_FILES_FOR_A_FORMATTER = 40;

    /** A linter gets more, since one old finding is enough to refuse a commit. */
    private static final int MOST_FILES_FOR_A_LINTER = 1000;

    /**
     * How many of the files that a job was given it has changed or refused.
     *
     * @param hasFindings whether a linter has found anything, even if it only warns
     * @param otherFailure why the job failed, if no finding in those files is the cause
     */
    public record NonConformingFiles(int count, int of, boolean hasFindings, Optional<String> otherFailure) {}

    @FunctionalInterface
    private interface Work<T> {
        T run(Path top, JobContext context) throws IOException;
    }

    /** Gives the job some of its committed files, as if they were new. */
    public NonConformingFiles onCommittedFiles(BuiltInAction action) throws IOException {
        List<String> own = TreeEntry.paths(
                githookDir.repository().filesOf(Revision.INDEX, Glob.forPaths(action.defaultGlobs())::matches));
        return inCheckout((top, context) -> {
            Map<String, String> textsByPath = new TreeMap<>();
            boolean isLinter = BuildPlugins.ofJob(action.builtIn().id()).get(0).isLinter();
            int count = Math.min(isLinter ? MOST_FILES_FOR_A_LINTER : MOST_FILES_FOR_A_FORMATTER, own.size());
            for (int i = 0; i < count; i++) {
                String path = own.get((int) ((long) i * own.size() / count));
                if (Files.isRegularFile(top.resolve(path), NOFOLLOW_LINKS)
                        && Files.size(top.resolve(path)) <= FileVersion.LARGEST) {
                    textsByPath.put(path, Files.readString(top.resolve(path), ISO_8859_1));
                }
            }
            Sample sample = new Sample(textsByPath);
            stageAsNew(sample, top);
            Result result = new HookJob(context, planned, top, jar).run(action, sample);
            return nonConforming(sample, result);
        });
    }

    private static NonConformingFiles nonConforming(Sample sample, Result result) {
        int tried = sample.paths().size();
        if (result.findings().isEmpty()) {
            return new NonConformingFiles(tried, tried, true, Optional.empty()); // There were too many to keep.
        }
        Set<String> withFindings = new HashSet<>();
        for (Finding finding : result.findings().get()) {
            finding.path().ifPresent(withFindings::add);
        }
        boolean hasFindings = !withFindings.isEmpty();
        if (result.failure().isEmpty()) {
            return new NonConformingFiles(
                    result.files().differingFrom(sample).size(), tried, hasFindings, Optional.empty());
        }
        return new NonConformingFiles(
                withFindings.size(), tried, hasFindings, hasFindings ? Optional.empty() : result.failure());
    }

    /** What a formatter's job makes of this content of a file. */
    public byte[] formatted(String path, byte[] content, BuiltInAction action) throws IOException {
        return inCheckout((top, context) -> {
            Sample sample = new Sample(Map.of(path, new String(content, ISO_8859_1)));
            stageAsNew(sample, top);
            return new HookJob(context, planned, top, jar)
                    .run(action, sample)
                    .files()
                    .text(path)
                    .getBytes(ISO_8859_1);
        });
    }

    /** What a goal on the root module makes of this content of a file. */
    public byte[] formatted(String path, byte[] content, String goal) throws IOException {
        return inCheckout((top, context) -> {
            Files.write(top.resolve(path), content);
            Output.ofMaven(
                    "-N " + (isOffline ? "--offline " : "") + Sh.quote(goal),
                    planned.plan().project(),
                    top,
                    context);
            return Files.readAllBytes(top.resolve(path));
        });
    }

    /** A job is given only the files that differ from HEAD. So this makes a commit without the sample, and then stages the sample. */
    private static void stageAsNew(Sample sample, Path top) throws IOException {
        Git git = new Git(top, System.getenv()).detached();
        git.feed(
                sample.paths().stream().map(path -> path + "\0").collect(Collectors.joining()),
                "update-index",
                "--force-remove",
                "-z",
                "--stdin");
        String without = git.text(
                "-c",
                "user.name=githook",
                "-c",
                "user.email=githook@localhost",
                "commit-tree",
                "--no-gpg-sign",
                "-p",
                "HEAD",
                "-m",
                "trial",
                git.text("write-tree"));
        git.text("update-ref", "--no-deref", "HEAD", without);
        sample.stageIn(top);
    }

    private <T> T inCheckout(Work<T> work) throws IOException {
        try (JobContext context = JobContext.open(
                        githookDir, new Console(OutputStream.nullOutputStream(), false, Map.of()), List.of(), "");
                IsolatedCheckout checkout = new IsolatedCheckout(context, Revision.INDEX)) {
            checkout.copySettings(planned.plan().project());
            return work.run(checkout.root(), context);
        }
    }
}
