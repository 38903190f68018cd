package dev.githook.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.base.project.GithookDirectory;
import dev.githook.base.shell.Console;
import dev.githook.base.shell.Exit;
import dev.githook.base.shell.Platform;
import dev.githook.plan.job.HookInput;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.List;

/** Where {@code launch.sh} enters Java. */
public record HookMain(Console console, List<String> args) implements Exit.Program {
    // No lambda here. ClassArchiveTraining does not reach this code, so linking one would cost every hook 10 ms.
    public static void main(String[] args) {
        HookMain hook = of(args);
        Exit.with(hook.console, hook);
    }

    public static HookMain of(String[] args) {
        Platform.current().startProcessesDirectly();
        boolean isTerminal;
        if (args.length > 0) {
            // The other arguments are read later, when there is a console to report a bad one.
            isTerminal = Boolean.parseBoolean(args[0]);
        } else {
            isTerminal = HookCall.of(args).isTerminal(); // The arguments are in a variable.
        }
        Console console = new Console(new FileOutputStream(FileDescriptor.err), isTerminal, System.getenv());
        return new HookMain(console, List.of(args));
    }

    public HookCall call() {
        return HookCall.of(args.toArray(new String[0]));
    }

    @Override
    public boolean passes() throws IOException {
        long started = System.nanoTime();
        HookCall call = call();
        String input = "";
        if (call.hook().input() == HookInput.LINES) {
            input = new String(System.in.readAllBytes(), ISO_8859_1);
        }
        GithookDirectory githookDir = call.githookDir();
        boolean passes = new HookRun(githookDir, console, call.hook(), call.arguments(), input).passes();
        if (!call.hook().isServerSide()) {
            new WarmHook(githookDir, call).afterColdRun(passes, (System.nanoTime() - started) / 1_000_000, console);
        }
        return passes;
    }
}
