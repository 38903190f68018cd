package dev.githook.base.shell;

import java.util.Map;
import java.util.Optional;

/** The process that has called the hook. The resident JVM is not its child, so a request names the hook's script. */
public final class Caller {
    public static final String SCRIPT = "GITHOOK_SCRIPT";

    private Caller() {}

    /** Usually git. */
    public static Optional<ProcessHandle> of(Map<String, String> environment) {
        String script = environment.get(SCRIPT);
        Optional<ProcessHandle> hook =
                script == null ? Optional.of(ProcessHandle.current()) : ProcessHandle.of(Long.parseLong(script));
        return hook.isPresent() ? hook.get().parent() : hook;
    }
}
