package dev.githook.shell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/** Ends a job together with everything that it started. */
public final class ProcessTree {
    /** Every process of a job inherits this variable, by which Linux finds those that have lost their parent. */
    public static final String MARK = "GITHOOK_JOB";

    private static final int GRACE_MILLIS = 2000;

    private ProcessTree() {}

    public static void end(Process root, String mark) {
        Set<ProcessHandle> tree = new LinkedHashSet<>(List.of(root.toHandle()));
        end(tree, mark);
    }

    /** Ends the processes whose mark starts with this one. */
    public static void endMarked(String mark) {
        end(new LinkedHashSet<>(), mark);
    }

    private static void end(Set<ProcessHandle> tree, String mark) {
        Set<ProcessHandle> asked = new HashSet<>();
        for (int waited = 0; waited < 2 * GRACE_MILLIS; waited += 20) {
            tree.addAll(marked(mark));
            // A dead process that nobody has reaped counts as alive, but has no command any more.
            tree.removeIf(process -> !process.isAlive()
                    || (asked.contains(process) && process.info().command().isEmpty()));
            List.copyOf(tree).forEach(process -> process.descendants().forEach(tree::add));
            if (tree.isEmpty()) {
                return;
            }
            for (ProcessHandle process : tree) {
                if (asked.add(process)) {
                    process.destroy();
                } else if (waited >= GRACE_MILLIS) {
                    process.destroyForcibly();
                }
            }
            LockSupport.parkNanos(20_000_000);
        }
    }

    private static List<ProcessHandle> marked(String mark) {
        if (mark.isEmpty() || Platform.current() != Platform.LINUX) {
            return List.of();
        }
        return ProcessHandle.allProcesses()
                .filter(process -> !process.equals(ProcessHandle.current())
                        && environment(process).contains("\0" + MARK + "=" + mark))
                .toList();
    }

    private static String environment(ProcessHandle process) {
        try {
            return "\0" + Files.readString(Path.of("/proc", Long.toString(process.pid()), "environ"), ISO_8859_1);
        } catch (IOException goneOrNotOurs) {
            return "";
        }
    }
}
