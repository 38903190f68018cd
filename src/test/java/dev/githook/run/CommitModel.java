package dev.githook.run;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A random commit, and what it must leave behind. Every line is unique, so that there is only one way to merge. */
record CommitModel(
        List<File> files,
        Form form,
        Ending ending,
        LineEnds lineEnds,
        boolean hasGlob,
        boolean addsItself,
        boolean inWorktree) {
    enum Form {
        PLAIN,
        ALL,
        /** {@code --only} with the first file. */
        ONLY
    }

    enum Ending {
        PASSES,
        FIXER_FAILS,
        CHECK_FAILS,
        CHECK_IS_KILLED,
        HOOK_IS_KILLED_IN_FIXER,
        HOOK_IS_KILLED_IN_CHECK,
        /** At one of its calls to git, if it makes that many. */
        HOOK_IS_KILLED_AT_GIT
    }

    enum LineEnds {
        LF,
        CRLF,
        /** CRLF in the work tree and LF in git. */
        AUTOCRLF
    }

    /** A staged line, whether the user has since removed it, and whether the user has added a line above it. */
    record Line(String text, boolean isBad, boolean isRemoved, boolean hasNewLineAbove) {}

    /**
     * What HEAD, the index and the work tree hold for a file. {@code saved} is the user's version, if it had to be set
     * aside.
     */
    record Result(String head, String index, String disk, String saved) {}

    /** A file whose text in HEAD is "old". */
    record File(String name, List<Line> lines) {
        String staged() {
            return text(false);
        }

        String edited() {
            return text(true);
        }

        private String text(boolean withEdits) {
            return lines.stream()
                    .map(line -> (withEdits && line.hasNewLineAbove ? "mine above " + line.text + "\n" : "")
                            + (withEdits && line.isRemoved ? "" : line.text + (line.isBad ? " bad\n" : "\n")))
                    .collect(Collectors.joining("", name + "\n", ""));
        }

        /** An edit collides with a fix of the same line, or of the lines on both sides of it. */
        boolean collides() {
            return IntStream.range(0, lines.size())
                    .anyMatch(i -> lines.get(i).isBad
                            && (lines.get(i).isRemoved
                                    || (i > 0 && lines.get(i).hasNewLineAbove && lines.get(i - 1).isBad)));
        }
    }

    static CommitModel random(Random random) {
        List<File> files = IntStream.rangeClosed(0, random.nextInt(3))
                .mapToObj(file -> new File(
                        file + ".txt",
                        IntStream.rangeClosed(0, random.nextInt(6))
                                .mapToObj(line -> new Line(
                                        "line " + line,
                                        random.nextInt(3) == 0,
                                        random.nextInt(8) == 0,
                                        random.nextInt(6) == 0))
                                .toList()))
                .toList();
        Ending ending = List.of(Ending.PASSES, Ending.HOOK_IS_KILLED_AT_GIT, pick(Ending.values(), random))
                .get(random.nextInt(3));
        return new CommitModel(
                files,
                pick(Form.values(), random),
                ending,
                pick(LineEnds.values(), random),
                random.nextBoolean(),
                random.nextBoolean(),
                random.nextInt(3) == 0);
    }

    List<File> committed() {
        return form == Form.ONLY ? files.subList(0, 1) : files;
    }

    /** The state after the commit and, if the hook was killed, after the next hook. */
    Result expected(File file, boolean passed) {
        String offered = form == Form.PLAIN ? file.staged() : file.edited();
        String fixed = fix(offered);
        if (committed().contains(file) && passed) {
            return result(fixed, fixed, form == Form.PLAIN && file.collides() ? file.edited() : fix(file.edited()), "");
        }
        if (committed().contains(file) && ending == Ending.HOOK_IS_KILLED_IN_FIXER && !fixed.equals(offered)) {
            // Nobody saw the fixer end, so its work cannot be told from the user's and stays.
            return result(
                    "old\n",
                    form == Form.PLAIN && addsItself ? fixed : file.staged(),
                    fixed,
                    offered.equals(file.edited()) ? "" : file.edited());
        }
        return result("old\n", file.staged(), file.edited(), "");
    }

    String onDisk(String text) {
        return lineEnds == LineEnds.LF ? text : text.replace("\n", "\r\n");
    }

    private Result result(String head, String index, String disk, String saved) {
        UnaryOperator<String> inGit = text -> lineEnds == LineEnds.CRLF ? onDisk(text) : text;
        return new Result(inGit.apply(head), inGit.apply(index), onDisk(disk), onDisk(saved));
    }

    private static String fix(String text) {
        return text.replace(" bad", " good");
    }

    private static <T> T pick(T[] choices, Random random) {
        return choices[random.nextInt(choices.length)];
    }
}
