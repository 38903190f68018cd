package dev.githook.maven.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.builtin.content.Finding;
import dev.githook.text.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Whether a job has given the build's result.
 *
 * @param details the lines that show the user what went wrong
 */
record Verdict(Kind kind, String summary, List<String> details) {
    enum Kind {
        SAME,
        DIFFERENT,
        /** The sample shows nothing either way. */
        NOT_PROVEN
    }

    private static final int MOST_SHOWN = 5;

    static Verdict ofFormatter(Sample sample, Result real, Result hook) {
        if (real.failure().isPresent()) {
            return realGoalFailed(real);
        }
        if (hook.failure().isPresent()) {
            // A job that fails keeps none of its fixes, so there are no files to compare.
            return different(List.of("only the hook fails: " + hook.failure().get()));
        }
        List<String> details = real.files().differingFrom(hook.files()).stream()
                .limit(MOST_SHOWN)
                .flatMap(path -> firstDifference(
                        path, real.files().text(path), hook.files().text(path))
                        .stream())
                .toList();
        if (!details.isEmpty()) {
            return different(details);
        }
        int changed = real.files().differingFrom(sample).size();
        if (changed == 0) {
            return nothingHappened();
        }
        return same(Printable.count(changed, "file") + " changed");
    }

    static Verdict ofLinter(Result real, Result hook) {
        boolean realFails = real.failure().isPresent();
        if (realFails && real.findings().filter(Set::isEmpty).isPresent()) {
            return realGoalFailed(real);
        }
        boolean areCompared = real.findings().isPresent() && hook.findings().isPresent();
        List<String> details = new ArrayList<>();
        if (areCompared) {
            details.addAll(
                    only("only Maven: ", real.findings().get(), hook.findings().get()));
            details.addAll(only(
                    "only the hook: ", hook.findings().get(), real.findings().get()));
        }
        if (realFails && hook.failure().isEmpty()) {
            details.add("only Maven fails: " + real.failure().get());
        } else if (!realFails && hook.failure().isPresent()) {
            details.add("only the hook fails: " + hook.failure().get());
        }
        if (!details.isEmpty()) {
            return different(details);
        }
        // Where only one side's findings can be read, they still show that the sample was the cause.
        int count = real.findings().or(hook::findings).orElse(Set.of()).size();
        if (count == 0 && realFails) {
            return realGoalFailed(real);
        }
        if (count == 0) {
            return nothingHappened();
        }
        if (!areCompared) {
            return same("the verdict only");
        }
        return same(Printable.count(count, "finding"));
    }

    private static Verdict different(List<String> differences) {
        return new Verdict(Kind.DIFFERENT, "DIFFERENT", differences);
    }

    /** {@code proof} is what the sample has made the goal do. */
    private static Verdict same(String proof) {
        return new Verdict(Kind.SAME, "same (" + proof + ")", List.of());
    }

    private static Verdict nothingHappened() {
        return notProven("the real goal changed nothing and found nothing", "\"-Dgithook.files=all\" tries every file");
    }

    static Verdict notProven(String reason, String detail) {
        return new Verdict(Kind.NOT_PROVEN, "not proven, because " + reason, List.of(detail));
    }

    private static Verdict realGoalFailed(Result real) {
        return notProven("the real goal failed", real.failure().orElseThrow());
    }

    private static List<String> only(String label, Set<Finding> findings, Set<Finding> others) {
        return findings.stream()
                .filter(finding -> !others.contains(finding))
                .limit(MOST_SHOWN)
                .map(finding -> label + finding.text())
                .toList();
    }

    private static List<String> firstDifference(String path, String real, String hook) {
        int at = Arrays.mismatch(real.toCharArray(), hook.toCharArray());
        int start = real.lastIndexOf('\n', at - 1) + 1;
        long line = real.chars().limit(start).filter(c -> c == '\n').count() + 1;
        return List.of(path + ":" + line, "  Maven:    " + lineAt(real, start), "  the hook: " + lineAt(hook, start));
    }

    /** In quotes and with its line end, because the difference is often in white space. */
    private static String lineAt(String text, int start) {
        int end = text.indexOf('\n', start);
        String line = new String(
                text.substring(start, end < 0 ? text.length() : end + 1).getBytes(ISO_8859_1), UTF_8);
        return '"'
                + Printable.clip(line, 200)
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                        .replace("\t", "\\t")
                + '"';
    }
}
