package dev.githook.builtin;

import dev.githook.builtin.content.BuiltInCheck;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import java.io.IOException;
import java.util.Locale;

/** Gives a file one kind of line end, or refuses a file that has more than one. */
record MixedLineEnding(Fix fix) implements BuiltInCheck {
    /** The values of {@code <fix>}. */
    enum Fix {
        /** Use the line end that is commonest in the file. */
        AUTO,
        LF,
        CRLF,
        /** Refuse the file, and do not change it. */
        NO
    }

    MixedLineEnding(BuiltInOptions options) {
        this(Fix.valueOf(options.choice("fix", "auto", "lf", "crlf", "no").toUpperCase(Locale.ROOT)));
    }

    @Override
    public void run(CheckRun run) throws IOException {
        if (fix != Fix.NO) {
            new TextFixer((name, text) -> fixed(text)).run(run);
            return;
        }
        for (FileVersion file : run.textFiles()) {
            if (LineEnds.of(file.text().orElseThrow().text()).areMixed()) {
                run.refuse(file, "has more than one kind of line end");
            }
        }
    }

    private String fixed(String text) {
        if (fix != Fix.CRLF && text.indexOf('\r') < 0) {
            return text;
        }
        return text.replace("\r\n", "\n").replace('\r', '\n').replace("\n", lineEndFor(text));
    }

    private String lineEndFor(String text) {
        if (fix == Fix.AUTO) {
            return LineEnds.of(text).commonest();
        }
        return fix == Fix.LF ? "\n" : "\r\n";
    }
}
