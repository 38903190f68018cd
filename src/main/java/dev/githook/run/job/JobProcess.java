package dev.githook.run.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.files.Disk;
import dev.githook.git.Pump;
import dev.githook.plan.Action;
import dev.githook.plan.HookInput;
import dev.githook.shell.Platform;
import dev.githook.shell.ProcessTree;
import dev.githook.shell.Sh;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A task on its way: one sh process, which runs the task's batches in turn. */
final class JobProcess {
    private final Task task;
    private final Workshop workshop;
    private final String name;
    private final OutputTail output = new OutputTail();
    private final long started = System.nanoTime();
    private final @Nullable ToolCommand tool;
    private final Map<String, String> environment;
    private final Process process;
    private final Pump pump;

    /** Starts the task. {@code number} is its place among those of the run. */
    JobProcess(Task task, int number, Workshop workshop) throws IOException {
        this.task = task;
        this.workshop = workshop;
        this.name = number + "-" + task.id();
        this.tool =
                task.job().action() instanceof Action.Tool action ? new ToolCommand(action, workshop.state()) : null;
        if (!Files.isDirectory(task.directory())) {
            throw new UserError(
                    "its <directory> " + workshop.state().repository().show(task.directory()) + " does not exist");
        }
        ProcessBuilder builder = new ProcessBuilder().directory(task.directory().toFile());
        this.environment = builder.environment();
        JobEnvironment.forTask(environment, task, workshop.state().repository(), workshop.scratch());
        environment.put(ProcessTree.MARK, mark());
        builder.command(workshop.sh(name, script()));
        boolean speaksToGit = task.job().hook().input() == HookInput.PROTOCOL;
        this.process = (speaksToGit || task.job().interactive()
                        ? builder.inheritIO()
                        : builder.redirectErrorStream(true))
                .start();
        this.pump = Pump.start(process.getInputStream(), output);
        process.getOutputStream().close();
    }

    Task task() {
        return task;
    }

    long millis() {
        return (System.nanoTime() - started) / 1_000_000;
    }

    boolean isOverdue() {
        return task.job().timeout() > 0 && millis() > task.job().timeout() * 1000L;
    }

    /** Waits up to {@code millis} for the end. */
    boolean hasEnded(long millis) throws InterruptedException {
        return process.waitFor(millis, TimeUnit.MILLISECONDS);
    }

    /** Ends what is left of the job unless it passed, and returns its exit code, or -1 if it had to be stopped. */
    int close() throws IOException, InterruptedException {
        int code = process.isAlive() ? -1 : process.exitValue();
        if (code != 0) {
            kill();
        }
        // A daemon that the job left running may hold the pipe open for ever.
        pump.join(500);
        if (tool != null) {
            tool.finish(code >= 0 && code < 128);
        }
        return code;
    }

    void kill() {
        ProcessTree.end(process, mark());
    }

    String output() {
        return output.text();
    }

    private String mark() {
        return workshop.mark() + "." + name + ".";
    }

    private String script() throws IOException {
        Placeholders placeholders =
                new Placeholders(task, workshop.state().repository().top(), Platform.current());
        List<List<String>> batches = placeholders.batches();
        if (batches.size() == 1) {
            return batch(placeholders, batches.get(0));
        }
        // Every batch runs, so that a linter reports on all files at once.
        StringBuilder script = new StringBuilder("status=0\n");
        for (int i = 0; i < batches.size(); i++) {
            String file = workshop.write(name + "." + i, batch(placeholders, batches.get(i)));
            script.append("sh -e ").append(Sh.quote(file)).append(" || status=$?\n");
        }
        return script.append("exit $status\n").toString();
    }

    private String batch(Placeholders placeholders, List<String> files) throws IOException {
        String text = task.job().action().text();
        String command = command();
        workshop.console().debug(task.id() + " runs in " + task.directory() + ": " + command + text);
        return placeholders.fill(
                "set -- " + Sh.words(workshop.arguments()) + "; " + redirection() + command, text, files);
    }

    private String redirection() throws IOException {
        if (task.job().interactive()) {
            return "if (: </dev/tty) 2>/dev/null; then exec </dev/tty; fi; ";
        }
        if (workshop.input().isEmpty()) {
            return "";
        }
        Path input = Files.writeString(workshop.scratch().resolve(name + ".input"), workshop.input(), ISO_8859_1);
        return "exec <" + Sh.quote(Disk.slashed(input)) + "; ";
    }

    /** What stands before the action's text. */
    private String command() throws IOException {
        Path top = workshop.state().repository().top();
        Path copy = workshop.scratch().resolve(name + ".script");
        Files.deleteIfExists(copy);
        if (tool != null) {
            return "exec " + tool.text(task.files().size(), environment) + " ";
        }
        if (task.job().action() instanceof Action.Script script) {
            Path file = script.locate(task.project(), workshop.state());
            if (!Files.isRegularFile(file)) {
                throw new UserError(
                        "its script " + workshop.state().repository().show(file)
                                + " is gone; restore it, or run: mvn githook:install");
            }
            return "exec " + ScriptCommand.of(file, copy) + (script.text().isEmpty() ? " \"$@\"" : " ");
        }
        return task.job().action() instanceof Action.Maven
                ? "exec " + MavenCommand.of(task.project(), top, copy) + " "
                : "";
    }
}
