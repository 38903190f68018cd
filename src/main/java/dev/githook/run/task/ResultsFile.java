package dev.githook.run.task;

import dev.githook.base.files.KeyValueFile;
import dev.githook.base.files.KeyValueSection;
import dev.githook.builtin.content.Finding;
import dev.githook.builtin.content.Findings;
import dev.githook.builtin.content.RuleId;
import dev.githook.plan.job.Hook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Carries results from a forked JVM to Maven's side. The same jar writes and reads the file, within one goal. */
public final class ResultsFile {
    private ResultsFile() {}

    /** Each job's section is followed by one section for each of its findings. */
    public static void write(Path file, List<JobResult> results) throws IOException {
        List<KeyValueSection> sections = new ArrayList<>();
        for (JobResult result : results) {
            sections.add(section(result));
            for (Finding finding : result.findings().kept()) {
                sections.add(section(finding));
            }
        }
        Files.writeString(file, KeyValueFile.format(sections));
    }

    public static List<JobResult> read(Path file) throws IOException {
        List<JobResult> results = new ArrayList<>();
        for (KeyValueSection section : KeyValueFile.read(file)) {
            if (section.name().equals("job")) {
                results.add(result(section));
            } else {
                results.get(results.size() - 1).findings().add(finding(section));
            }
        }
        return results;
    }

    private static KeyValueSection section(JobResult result) {
        KeyValueSection section = new KeyValueSection("job")
                .put("pom", result.job().pom())
                .put("hook", result.job().hook().id())
                .put("id", result.job().id())
                .put("status", result.status().name())
                .put("millis", Long.toString(result.duration().toMillis()))
                .put("file", result.files())
                .put("changed", result.changedFiles())
                .put("output", result.output());
        result.cause()
                .ifPresent(cause -> section.put("cause", cause.kind().name())
                        .put("summary", cause.summary())
                        .put("detail", cause.detail().stream().toList()));
        for (Finding.Severity severity : Finding.Severity.values()) {
            section.put(droppedKey(severity), Integer.toString(result.findings().dropped(severity)));
        }
        return section;
    }

    private static JobResult result(KeyValueSection section) {
        Findings findings = new Findings();
        for (Finding.Severity severity : Finding.Severity.values()) {
            findings.addDropped(severity, Integer.parseInt(section.text(droppedKey(severity))));
        }
        return new JobResult(
                new JobResult.Name(section.text("pom"), Hook.named(section.text("hook")), section.text("id")),
                JobResult.Status.valueOf(section.text("status")),
                optional(section, "cause")
                        .map(kind -> new JobResult.Cause(
                                JobResult.Cause.Kind.valueOf(kind),
                                section.text("summary"),
                                optional(section, "detail"))),
                Duration.ofMillis(Long.parseLong(section.text("millis"))),
                section.list("file"),
                section.list("changed"),
                findings,
                section.text("output"));
    }

    private static KeyValueSection section(Finding finding) {
        KeyValueSection section = new KeyValueSection("finding")
                .put("path", finding.path().stream().toList())
                .put("severity", finding.severity().name())
                .put("message", finding.message());
        finding.line().ifPresent(line -> section.put("line", Integer.toString(line)));
        if (finding.rule() instanceof RuleId.OfLinter rule) {
            return section.put("linter", rule.linter()).put("rule", rule.name());
        }
        return section.put("rule", finding.rule().id());
    }

    private static Finding finding(KeyValueSection section) {
        RuleId rule = new RuleId.Own(section.text("rule"));
        if (optional(section, "linter").isPresent()) {
            rule = new RuleId.OfLinter(section.text("linter"), section.text("rule"));
        }
        return new Finding(
                optional(section, "path"),
                section.list("line").stream().mapToInt(Integer::parseInt).findFirst(),
                rule,
                Finding.Severity.valueOf(section.text("severity")),
                section.text("message"));
    }

    private static Optional<String> optional(KeyValueSection section, String key) {
        return section.list(key).stream().findFirst();
    }

    private static String droppedKey(Finding.Severity severity) {
        return "dropped-" + severity.name().toLowerCase(Locale.ROOT);
    }
}
