package dev.githook.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random commit, and what it must leave behind. Every line is unique, so that there is only one way to merge. */
record CommitModel(
        List<File> files,
        Form form,
        Ending ending,
        Fixers fixers,
        Storage storage,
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

    /** The shell job turns "bad" into "good", and the built-in job removes trailing spaces. */
    enum Fixers {
        SHELL,
        BUILT_IN_THEN_SHELL,
        SHELL_THEN_BUILT_IN,
        /** With a shell job that only checks. */
        BUILT_IN,
        /** With no shell job at all. */
        BUILT_IN_ALONE;

        boolean hasShell() {
            return this != BUILT_IN && this != BUILT_IN_ALONE;
        }

        boolean canHave(Ending ending) {
            return switch (ending) {
                case FIXER_FAILS, HOOK_IS_KILLED_IN_FIXER -> hasShell();
                case CHECK_IS_KILLED, HOOK_IS_KILLED_IN_CHECK -> this != BUILT_IN_ALONE;
                case PASSES, CHECK_FAILS, HOOK_IS_KILLED_AT_GIT -> true;
            };
        }
    }

    /** How a text is kept in the work tree and in git. */
    enum Storage {
        LF(UTF_8, ""),
        CRLF(UTF_8, ""),
        /** CRLF in the work tree and LF in git. */
        AUTOCRLF(UTF_8, ""),
        /** Capitals in git. */
        FILTER(UTF_8, "filter=capitals"),
        LATIN_1(ISO_8859_1, "working-tree-encoding=ISO-8859-1"),
        /** Not for the shell job, as sed cannot read it. */
        UTF_16(UTF_16LE, "working-tree-encoding=UTF-16LE");

        final Charset charset;
        final String attributes;

        Storage(Charset charset, String attributes) {
            this.charset = charset;
            this.attributes = attributes;
        }

        String onDisk(String text) {
            return this == CRLF || this == AUTOCRLF ? text.replace("\n", "\r\n") : text;
        }

        String inGit(String text) {
            return this == FILTER ? text.toUpperCase(Locale.ROOT) : this == CRLF ? onDisk(text) : text;
        }
    }

    /** A staged line, whether the user has since removed it, and whether the user has added a line above it. */
    record Line(String text, boolean isRemoved, boolean hasNewLineAbove) {}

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
                    .map(line -> (withEdits && line.hasNewLineAbove ? "mine above " + lines.indexOf(line) + "\n" : "")
                            + (withEdits && line.isRemoved ? "" : line.text + "\n"))
                    .collect(Collectors.joining("", name + " §\n", ""));
        }

        /** An edit collides with a fix of the same line, or of the lines on both sides of it. */
        boolean collides(UnaryOperator<String> fix) {
            IntPredicate isFixed =
                    i -> i >= 0 && !fix.apply(lines.get(i).text + "\n").equals(lines.get(i).text + "\n");
            return IntStream.range(0, lines.size())
                    .filter(isFixed)
                    .anyMatch(i -> lines.get(i).isRemoved || (lines.get(i).hasNewLineAbove && isFixed.test(i - 1)));
        }
    }

    static CommitModel random(Random random) {
        List<File> files = IntStream.rangeClosed(0, random.nextInt(3))
                .mapToObj(file -> new File(
                        file + ".txt",
                        IntStream.rangeClosed(0, random.nextInt(6))
                                .mapToObj(line -> new Line(
                                        "line " + line + pick(List.of(" bad", " ", " bad ", "", "", ""), random),
                                        random.nextInt(8) == 0,
                                        random.nextInt(6) == 0))
                                .toList()))
                .toList();
        Fixers fixers = pick(List.of(Fixers.values()), random);
        Ending any = pick(Stream.of(Ending.values()).filter(fixers::canHave).toList(), random);
        return new CommitModel(
                files,
                pick(List.of(Form.values()), random),
                pick(List.of(Ending.PASSES, Ending.HOOK_IS_KILLED_AT_GIT, any), random),
                fixers,
                pick(
                        Stream.of(Storage.values())
                                .filter(storage -> storage != Storage.UTF_16 || !fixers.hasShell())
                                .toList(),
                        random),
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
        boolean shellFixes = committed().contains(file) && fixers.hasShell() && offered.contains(" bad");
        if (committed().contains(file) && passed) {
            // A built-in job fixes the user's own text too, so only a shell job's fix needs a merge.
            boolean collides = form == Form.PLAIN && shellFixes && file.collides(this::fix);
            return result(fix(offered), fix(offered), collides ? file.edited() : fix(file.edited()), "");
        }
        if (shellFixes && ending == Ending.HOOK_IS_KILLED_IN_FIXER) {
            // Nobody saw the fixer end, so its work cannot be told from the user's and stays.
            String fixed = fixers == Fixers.BUILT_IN_THEN_SHELL ? fix(offered) : offered.replace(" bad", " good");
            return result(
                    "old\n",
                    form == Form.PLAIN && addsItself ? fixed : file.staged(),
                    fixed,
                    offered.equals(file.edited()) ? "" : file.edited());
        }
        return result("old\n", file.staged(), file.edited(), "");
    }

    private Result result(String head, String index, String disk, String saved) {
        return new Result(storage.inGit(head), storage.inGit(index), storage.onDisk(disk), storage.onDisk(saved));
    }

    private String fix(String text) {
        String fixed = fixers.hasShell() ? text.replace(" bad", " good") : text;
        return fixers == Fixers.SHELL ? fixed : fixed.replace(" \n", "\n");
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
