package dev.githook.run.task;

import dev.githook.builtin.content.FileVersion;
import dev.githook.builtin.content.Finding;
import dev.githook.text.LineFinder;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives findings their lines in the user's own files. A job may have checked another text: the staged or the pushed one,
 * or one with fixes that a failed commit takes back.
 */
final class OwnLines {
    /** For a job that has checked the user's files as they are, or that names the commit of each finding. */
    static final OwnLines UNCHANGED = new OwnLines(Map.of(), Path.of(""), LineText.PRINTABLE);

    private static final int LONGEST_QUOTE = 100;

    /** Whether the text of a checked line may be printed. */
    private enum LineText {
        PRINTABLE,
        /** The line may hold a secret. */
        SECRET
    }

    /** The lines of a checked text and of the user's file. */
    private record Texts(List<String> checked, List<String> own, LineFinder finder) {}

    private final Map<String, FileVersion> checkedByPath;
    private final Path top;
    private final LineText lineText;
    private final Map<String, Optional<Texts>> textsByPath = new HashMap<>();

    private OwnLines(Map<String, FileVersion> checkedByPath, Path top, LineText lineText) {
        this.checkedByPath = checkedByPath;
        this.top = top;
        this.lineText = lineText;
    }

    /** Call it as soon as the task has ended, while {@code contents} still has the texts that it checked. */
    static OwnLines of(Task task, JobResult result, Contents contents) throws IOException {
        Set<String> paths = new HashSet<>();
        for (Finding finding : result.findings().kept()) {
            if (finding.line().isPresent()) {
                paths.add(finding.path().orElseThrow());
            }
        }
        boolean readsHistory = task.job().action().readsHistory();
        if (paths.isEmpty() || (readsHistory && task.revision().isCommit())) {
            return UNCHANGED;
        }
        Map<String, FileVersion> checkedByPath = new HashMap<>();
        for (FileVersion file : contents.tracked(task, paths::contains)) {
            checkedByPath.put(file.path(), file);
        }
        return new OwnLines(checkedByPath, task.root(), readsHistory ? LineText.SECRET : LineText.PRINTABLE);
    }

    /** The files in which findings have a line. */
    Set<String> paths() {
        return checkedByPath.keySet();
    }

    /** The finding's text, with a line number of the file as it is in the work tree now. */
    String textOf(Finding finding) {
        if (finding.line().isEmpty()) {
            return finding.text();
        }
        int line = finding.line().getAsInt();
        Optional<Texts> texts = textsByPath.computeIfAbsent(finding.path().orElseThrow(), this::textsIfDifferent);
        if (texts.isEmpty()) {
            return finding.text();
        }
        Optional<LineFinder.Range> range = texts.get().finder().find(line);
        String checked = lineOf(texts.get().checked(), line);
        if (range.isEmpty()) {
            return finding.onLine(OptionalInt.empty()).text() + remark("your file does not have the line", checked);
        }
        int ownLine = lineNamedBy(finding.message(), range.get(), texts.get().own());
        String text = finding.onLine(OptionalInt.of(ownLine)).text();
        if (lineOf(texts.get().own(), ownLine).equals(checked)) {
            return text;
        }
        return text + remark("the job saw the line in another form", checked);
    }

    private Optional<Texts> textsIfDifferent(String path) {
        FileVersion checked = checkedByPath.get(path);
        Path file = top.resolve(path);
        try {
            if (checked == null || !checked.differsFrom(file)) {
                return Optional.empty();
            }
            boolean isReadable = Files.isRegularFile(file) && Files.isReadable(file);
            String own = isReadable ? checked.withContentOf(file).displayText() : "";
            String text = checked.displayText();
            return Optional.of(new Texts(Lines.of(text), Lines.of(own), new LineFinder(text, own)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A formatter may have joined several lines. Messages often quote the name or number that they mean, as in '42'. */
    private static int lineNamedBy(String message, LineFinder.Range range, List<String> lines) {
        Matcher quoted = Pattern.compile("['\"]([^'\"]+)['\"]").matcher(message);
        while (quoted.find()) {
            Pattern word = Pattern.compile("(?<!\\w)" + Pattern.quote(quoted.group(1)) + "(?!\\w)");
            for (int line = range.first(); line <= range.last(); line++) {
                if (word.matcher(lineOf(lines, line)).find()) {
                    return line;
                }
            }
        }
        return range.first();
    }

    private static String lineOf(List<String> lines, int line) {
        return line <= lines.size() ? lines.get(line - 1).strip() : "";
    }

    private String remark(String explanation, String checkedLine) {
        if (lineText == LineText.SECRET || checkedLine.isEmpty()) {
            return " (" + explanation + ")";
        }
        return " (" + explanation + ": " + Printable.line(Printable.clip(checkedLine, LONGEST_QUOTE)) + ")";
    }
}
