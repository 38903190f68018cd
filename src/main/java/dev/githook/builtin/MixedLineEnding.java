package dev.githook.builtin;

import dev.githook.builtin.content.BuiltInCheck;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import java.io.IOException;

/**
 * Gives a file one kind of line end. {@code fix} is {@code auto} for its commonest, {@code lf}, {@code crlf}, or
 * {@code no} to refuse.
 */
record MixedLineEnding(String fix) implements BuiltInCheck {
    MixedLineEnding(BuiltInOptions options) {
        this(options.choice("fix", "auto", "lf", "crlf", "no"));
    }

    @Override
    public void run(CheckRun run) throws IOException {
        if (!fix.equals("no")) {
            new TextFixer((name, text) -> fixed(text)).run(run);
            return;
        }
        for (FileVersion file : run.readableFiles()) {
            if (file.text().filter(text -> LineEnds.of(text.text()).areMixed()).isPresent()) {
                run.refuse(file, 0, "has more than one kind of line end");
            }
        }
    }

    private String fixed(String text) {
        if (!fix.equals("crlf") && text.indexOf('\r') < 0) {
            return text;
        }
        String end = fix.equals("auto") ? LineEnds.of(text).commonest() : fix.equals("lf") ? "\n" : "\r\n";
        return text.replace("\r\n", "\n").replace('\r', '\n').replace("\n", end);
    }
}
