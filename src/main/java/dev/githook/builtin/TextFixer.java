package dev.githook.builtin;

import dev.githook.builtin.content.BuiltInCheck;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import dev.githook.builtin.content.TextFile;
import java.io.IOException;
import java.util.Optional;
import java.util.function.BinaryOperator;

/** A fixer that is a function from a file's name and text to its new text. Binary files are left alone. */
record TextFixer(BinaryOperator<String> fix) implements BuiltInCheck {
    @Override
    public void run(CheckRun run) throws IOException {
        for (FileVersion file : run.readableFiles()) {
            Optional<TextFile> text = file.text();
            if (text.isEmpty()) {
                continue;
            }
            String fixed = fix.apply(file.name(), text.get().text());
            if (!fixed.equals(text.get().text())) {
                run.fix(file, text.get().bytes(fixed));
            }
        }
    }
}
