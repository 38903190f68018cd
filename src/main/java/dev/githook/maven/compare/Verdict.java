package dev.githook.maven.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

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
        if (!real.failure().isEmpty()) {
            return realGoalFailed(real);
        }
        // A job that fails keeps none of its fixes.
        List<String> details = hook.failure().isEmpty()
                ? real.files().differingFrom(hook.files()).stream()
                        .limit(MOST_SHOWN)
                        .flatMap(path ->
                                firstDifference(
                                        path,
                                        real.files().text(path),
                                        hook.files().text(path))
                                        .stream())
                        .toList()
                : List.of("only the hook fails: " + hook.failure());
        int changed = real.files().differingFrom(sample).size();
        return of(details, changed == 0 ? "" : Printable.count(changed, "file") + " changed");
    }

    static Verdict ofLinter(Result real, Result hook) {
        boolean realFails = !real.failure().isEmpty();
        if (realFails && real.findings().filter(Set::isEmpty).isPresent()) {
            return realGoalFailed(real);
        }
        List<String> details = new ArrayList<>();
        if (real.findings().isPresent() && hook.findings().isPresent()) {
            only(real.findings().get(), hook.findings().get())
                    .forEach(finding -> details.add("only Maven: " + finding));
            only(hook.findings().get(), real.findings().get())
                    .forEach(finding -> details.add("only the hook: " + finding));
        }
        if (realFails == hook.failure().isEmpty()) {
            details.add(realFails ? "only Maven fails: " + real.failure() : "only the hook fails: " + hook.failure());
        }
        // Where only one side's findings can be read, they still show that the sample was the cause.
        int count = real.findings().or(hook::findings).orElse(Set.of()).size();
        boolean areCompared = real.findings().isPresent() && hook.findings().isPresent();
        if (details.isEmpty() && count == 0 && realFails) {
            return realGoalFailed(real);
        }
        return of(details, count == 0 ? "" : areCompared ? Printable.count(count, "finding") : "the verdict only");
    }

    /** {@code proof} is what the sample has made the goal do; empty if nothing. */
    private static Verdict of(List<String> differences, String proof) {
        if (!differences.isEmpty()) {
            return new Verdict(Kind.DIFFERENT, "DIFFERENT", differences);
        }
        return proof.isEmpty()
                ? notProven(
                        "the real goal changed nothing and found nothing", "\"-Dgithook.files=all\" tries every file")
                : new Verdict(Kind.SAME, "same (" + proof + ")", List.of());
    }

    static Verdict notProven(String reason, String detail) {
        return new Verdict(Kind.NOT_PROVEN, "not proven, because " + reason, List.of(detail));
    }

    private static Verdict realGoalFailed(Result real) {
        return notProven("the real goal failed", real.failure());
    }

    private static List<String> only(Set<String> findings, Set<String> others) {
        return findings.stream()
                .filter(finding -> !others.contains(finding))
                .limit(MOST_SHOWN)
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
