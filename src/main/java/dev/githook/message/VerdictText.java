package dev.githook.message;

import dev.githook.text.Palette;
import dev.githook.text.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lays a verdict out for a person: the header, marks under its faults, a line for each problem, a correction. */
public final class VerdictText {
    private static final int SHOWN = 160;
    private static final int ALIGNED = 64;

    private VerdictText() {}

    /** Indented lines that are safe to print. */
    public static List<String> of(Verdict verdict, Palette palette) {
        String header = Printable.clip(verdict.header(), SHOWN);
        List<String> lines = new ArrayList<>(List.of("  " + Printable.line(header)));
        String marks = marks(header, verdict.problems());
        if (!marks.isEmpty()) {
            lines.add("  " + palette.red(marks));
        }
        int widest = 0;
        for (Problem problem : verdict.problems()) {
            int width = width(problem);
            if (width <= ALIGNED) {
                widest = Math.max(widest, width);
            }
        }
        for (Problem problem : verdict.problems()) {
            String level = problem.level() == Level.ERROR ? palette.red("error") : palette.yellow("warning");
            String gap = " ".repeat(3 + Math.max(0, widest - width(problem)));
            lines.add("  " + level + "  " + Printable.line(problem.message()) + gap
                    + palette.dim("[" + problem.rule() + "]"));
        }
        if (!verdict.correction().isEmpty()) {
            lines.add("");
            lines.add("  try:   " + palette.green(Printable.line(verdict.correction())));
        }
        return lines;
    }

    private static int width(Problem problem) {
        return problem.level().name().length() + Printable.width(problem.message());
    }

    private static String marks(String header, List<Problem> problems) {
        char[] marks = " ".repeat(Printable.width(header) + 1).toCharArray();
        for (Problem problem : problems) {
            if (problem.length() > 0 && problem.column() <= header.length()) {
                int from = Printable.width(header.substring(0, problem.column()));
                int to = Printable.width(
                        header.substring(0, Math.min(header.length(), problem.column() + problem.length())));
                Arrays.fill(marks, from, Math.max(to, from + 1), '^');
            }
        }
        return new String(marks).stripTrailing();
    }
}
