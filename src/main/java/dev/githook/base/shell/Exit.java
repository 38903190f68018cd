package dev.githook.base.shell;

import static java.util.Objects.requireNonNull;

import dev.githook.base.files.Disk;
import dev.githook.text.Printable;
import dev.githook.text.Reason;
import dev.githook.text.UserError;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;

/** Ends a JVM of ours with a verdict, and turns every failure into a sentence. */
public final class Exit {
    /** All that one JVM does. */
    @FunctionalInterface
    public interface Program {
        boolean passes() throws IOException;
    }

    private Exit() {}

    public static void with(Console console, Program program) {
        System.exit(passes(console, program) ? 0 : 1);
    }

    private static void reportDiskError(Console console, IOException e) {
        console.error(Disk.explain(e) + ". Check the disk and its permissions; \"mvn githook:status\" may tell more");
    }

    public static boolean passes(Console console, Program program) {
        boolean passed = false;
        try {
            passed = program.passes();
        } catch (UserError e) {
            console.error(Reason.of(e));
        } catch (IOException e) {
            reportDiskError(console, e);
        } catch (UncheckedIOException e) {
            reportDiskError(console, requireNonNull(e.getCause()));
        } catch (InvalidPathException e) {
            console.error(Platform.current().explain(e));
        } catch (RuntimeException e) {
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            console.debug(trace.toString());
            console.error("unexpected " + Printable.line(e.toString())
                    + ". GITHOOK_DEBUG=1 shows details, GITHOOK=0 skips the hooks");
        }
        return passed;
    }
}
