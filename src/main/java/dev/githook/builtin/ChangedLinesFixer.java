package dev.githook.builtin;

import dev.githook.builtin.content.BuiltInCheck;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import dev.githook.builtin.content.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;

/**
 * Applies a fix only to the lines that are new or changed. The fix must treat each line by itself, and keep the number
 * of lines.
 *
 * @param fix takes a file's name and text, and gives its new text
 */
record ChangedLinesFixer(BinaryOperator<String> fix) implements BuiltInCheck {
    @Override
    public void run(CheckRun run) throws IOException {
        List<FileVersion> suspects = new ArrayList<>();
        for (FileVersion file : run.textFiles()) {
            String text = file.text().orElseThrow().text();
            if (!fix.apply(file.name(), text).equals(text)) {
                suspects.add(file);
            }
        }
        List<IntPredicate> changedLines = run.context().changes().changedLines(suspects);
        for (int i = 0; i < suspects.size(); i++) {
            FileVersion file = suspects.get(i);
            TextFile text = file.text().orElseThrow();
            run.fix(file, text.bytes(fixOnly(changedLines.get(i), file.name(), text.text())));
        }
    }

    private String fixOnly(IntPredicate isChanged, String fileName, String text) {
        String[] lines = text.split("\n", -1);
        String[] fixedLines = fix.apply(fileName, text).split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            if (isChanged.test(i + 1)) {
                lines[i] = fixedLines[i];
            }
        }
        return String.join("\n", lines);
    }
}
