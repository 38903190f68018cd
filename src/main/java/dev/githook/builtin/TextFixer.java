package dev.githook.builtin;

import dev.githook.builtin.content.BuiltInCheck;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import dev.githook.builtin.content.TextFile;
import java.io.IOException;
import java.util.function.BinaryOperator;

/** A fixer that is a function from a file's name and text to its new text. Binary files are left alone. */
record TextFixer(BinaryOperator<String> fix) implements BuiltInCheck {
    @Override
    public void run(CheckRun run) throws IOException {
        for (FileVersion file : run.textFiles()) {
            TextFile text = file.text().orElseThrow();
            String fixed = fix.apply(file.name(), text.text());
            if (!fixed.equals(text.text())) {
                run.fix(file, text.bytes(fixed));
            }
        }
    }
}
