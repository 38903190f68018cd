package dev.githook.run.task;

import dev.githook.base.project.Project;
import dev.githook.builtin.buildplugin.EarlierLint;
import dev.githook.builtin.buildplugin.MavenLint;
import dev.githook.builtin.buildplugin.Violation;
import dev.githook.builtin.content.Base;
import dev.githook.builtin.content.FileVersion;
import dev.githook.builtin.content.Finding;
import dev.githook.builtin.content.Findings;
import dev.githook.builtin.content.RuleId;
import dev.githook.plan.job.Action;
import dev.githook.plan.job.MavenFallback;
import dev.githook.text.Glob;
import dev.githook.text.UserError;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Picks the violations that count from those of a linter that ran through Maven. */
final class MavenFindings {
    private static final int POLL_MILLIS = 100;

    private final Task task;
    private final int number;
    private final MavenLint lint;
    private final IsolatedCheckout checkout;
    private final JobContext context;
    private final Interruption interruption;
    private final Findings findings = new Findings();

    /** {@code first} is the call of Maven that has ended in {@code checkout}. */
    MavenFindings(JobProcess first, IsolatedCheckout checkout, JobContext context, Interruption interruption) {
        this.task = first.task();
        this.number = first.number();
        this.lint = task.job().action().lint().orElseThrow();
        this.checkout = checkout;
        this.context = context;
        this.interruption = interruption;
    }

    /** Nothing if the linter has not come to a result. */
    Optional<Findings> read(int exitCode, Contents contents) throws IOException {
        Optional<List<Violation>> found = lint.violationsIn(checkout.root(), exitCode);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        List<Violation> violations = found.get();
        boolean countsOnlyOwnFiles = lint.scope().isNarrowed() || lint.linter().isJudgedByItsResultFile();
        if (countsOnlyOwnFiles && !violations.isEmpty()) {
            List<Violation> own = Violation.about(task.files(), violations, checkout.root());
            violations = lint.scope().select(own, contents.read(task), contents.changes(task), this::lintEarlier);
        }
        for (Violation violation : violations) {
            findings.add(violation.asFinding(lint.linter()));
        }
        return Optional.of(findings);
    }

    /** Gives the checkout the sources of the base for a while. It keeps today's POMs and rule files. */
    private List<Violation> lintEarlier(Base base, List<FileVersion> versions) throws IOException {
        List<String> paths = versions.stream().map(FileVersion::path).toList();
        List<Violation> violations = new ArrayList<>();
        Set<String> sources = changedSources(base);
        try (Closeable restoring = checkout.replaceFiles(sources, base.files(sources::contains))) {
            for (Action.Part part : MavenFallback.lintingAlike(
                    lint, paths, task.project(), context.githookDir().store())) {
                Optional<List<Violation>> found = run(part);
                if (found.isPresent()) {
                    violations.addAll(found.get());
                } else {
                    RuleId rule = new RuleId.Own(lint.linter().job);
                    findings.add(
                            Finding.general(rule, Finding.Severity.WARNING, EarlierLint.noteOnUnchecked(part.files())));
                }
            }
        }
        return violations;
    }

    /** All changed sources go back together, not only those with a violation. Otherwise they might not compile. */
    private Set<String> changedSources(Base base) {
        Glob isSource = Glob.forPaths(lint.reactor().globs());
        Set<String> paths = new HashSet<>(base.changedPaths());
        paths.addAll(task.files());
        paths.removeIf(path -> !isSource.matches(path));
        for (Project.Source settings : task.project().sources()) {
            paths.remove(settings.path());
        }
        return paths;
    }

    private Optional<List<Violation>> run(Action.Part part) throws IOException {
        Optional<MavenLint> earlier = part.action().lint();
        if (earlier.isEmpty()) {
            return Optional.empty();
        }
        for (String file : earlier.get().resultFiles()) {
            Files.deleteIfExists(checkout.root().resolve(file));
        }
        OptionalInt exitCode = await(new JobProcess(task.running(part), number, context));
        if (exitCode.isEmpty()) {
            return Optional.empty();
        }
        return earlier.get().violationsIn(checkout.root(), exitCode.getAsInt());
    }

    private OptionalInt await(JobProcess process) {
        try {
            boolean hasEnded = false;
            while (!hasEnded && !process.isOverdue() && !interruption.hasHappened()) {
                hasEnded = process.hasEnded(POLL_MILLIS);
            }
            return process.close();
        } catch (InterruptedException e) {
            process.kill();
            Thread.currentThread().interrupt();
            throw new UserError("interrupted", e);
        }
    }
}
