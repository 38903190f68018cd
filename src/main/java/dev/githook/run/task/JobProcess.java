package dev.githook.run.task;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.base.files.Disk;
import dev.githook.base.git.Repository;
import dev.githook.base.git.StreamCopy;
import dev.githook.base.shell.ArchiveUse;
import dev.githook.base.shell.CodePage;
import dev.githook.base.shell.FilledPaths;
import dev.githook.base.shell.Platform;
import dev.githook.base.shell.ProcessTree;
import dev.githook.base.shell.Sh;
import dev.githook.plan.job.Command;
import dev.githook.plan.job.CommandAction;
import dev.githook.plan.job.HookInput;
import dev.githook.plan.job.Job;
import dev.githook.plan.job.JobField;
import dev.githook.plan.job.JobStart;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;

/** A running task: one sh process, which runs the task's batches in turn. */
final class JobProcess {
    /**
     * Passes a job's output on. Work that the job left in the background can then still write after the hook has ended.
     */
    private static final String RELAY = "cat || exec cat >/dev/null";

    private final Task task;
    private final JobContext context;
    private final int number;
    private final String name;
    private final OutputTail output = new OutputTail();
    private final long started = System.nanoTime();
    private final Command command;
    private final Process process;
    private final StreamCopy copy;

    /** Starts the task. {@code number} is its place among those of the run. */
    JobProcess(Task task, int number, JobContext context) throws IOException {
        this.task = task;
        this.context = context;
        this.number = number;
        this.name = number + "-" + task.id();
        Repository repository = context.githookDir().repository();
        if (!Files.isDirectory(task.directory())) {
            throw new UserError("its <directory> "
                    + Printable.line(Disk.slashed(task.root().relativize(task.directory()))) + " does not exist");
        }
        ProcessBuilder builder = new ProcessBuilder().directory(task.directory().toFile());
        repository.git().giveEnvironmentTo(builder);
        Map<String, String> environment = builder.environment();
        JobEnvironment.forTask(environment, task, repository, context.scratch());
        Runnable setOwnVariables = () ->
                task.job().get(JobField.ENV).forEach(variable -> environment.put(variable.name(), variable.value()));
        // The action sees the job's variables, and they win over its own.
        setOwnVariables.run();
        this.command = ((CommandAction) task.job().action())
                .command(new JobStart(
                        task.project(),
                        context.githookDir(),
                        task.root(),
                        task.directory(),
                        task.files().size(),
                        context.scratch().resolve(name + ".files"),
                        environment,
                        Platform.current(),
                        CodePage.current()));
        setOwnVariables.run();
        environment.put(ProcessTree.MARK, mark());
        builder.command(context.sh(name, script()));
        List<Process> pipeline = start(builder, task.job());
        this.process = pipeline.get(0);
        this.copy = StreamCopy.start(pipeline.get(pipeline.size() - 1).getInputStream(), output);
        process.getOutputStream().close();
    }

    /** Returns the job's process, and after it the relay if the job's output is collected. */
    private static List<Process> start(ProcessBuilder builder, Job job) throws IOException {
        boolean talksDirectly = job.hook().input() == HookInput.PROTOCOL || job.get(JobField.INTERACTIVE);
        if (talksDirectly) {
            return List.of(builder.inheritIO().start());
        }
        String sh = builder.command().get(0);
        return ProcessBuilder.startPipeline(List.of(builder.redirectErrorStream(true), relay(sh)));
    }

    private static ProcessBuilder relay(String sh) {
        return new ProcessBuilder(sh, "-c", RELAY).redirectError(ProcessBuilder.Redirect.DISCARD);
    }

    Task task() {
        return task;
    }

    int number() {
        return number;
    }

    Optional<ArchiveUse> archive() {
        return command.archive();
    }

    OutputTail output() {
        return output;
    }

    long millis() {
        return (System.nanoTime() - started) / 1_000_000;
    }

    boolean isOverdue() {
        int timeout = task.job().get(JobField.TIMEOUT);
        return timeout > 0 && millis() > timeout * 1000L;
    }

    /** Waits up to {@code millis} for the end. */
    boolean hasEnded(long millis) throws InterruptedException {
        return process.waitFor(millis, TimeUnit.MILLISECONDS);
    }

    /** Ends what is left of the job unless it passed. Returns its exit code, or nothing if it had to be stopped. */
    OptionalInt close() throws InterruptedException {
        OptionalInt code = process.isAlive() ? OptionalInt.empty() : OptionalInt.of(process.exitValue());
        if (code.isEmpty() || code.getAsInt() != 0) {
            kill();
        }
        // A daemon that the job left running may hold the pipe open for ever.
        copy.join(500);
        return code;
    }

    void kill() {
        ProcessTree.end(process, mark());
    }

    private String mark() {
        return context.mark() + "." + name + ".";
    }

    private String script() throws IOException {
        context.console().debug(task.id() + " runs in " + task.directory() + ": " + command.start() + command.text());
        Placeholders placeholders = new Placeholders(task, Platform.current());
        placeholders.requireFitForMaven(CodePage.current());
        List<List<String>> batches = placeholders.batches();
        if (batches.size() == 1 && command.shell().isEmpty()) {
            return batch(placeholders, batches.get(0));
        }
        // Every batch runs, so that a linter reports on all files at once.
        String shell = command.shell().isEmpty() ? "sh" : Sh.words(command.shell());
        StringBuilder script = new StringBuilder("status=0\n");
        for (int i = 0; i < batches.size(); i++) {
            String file = context.write(name + "." + i, batch(placeholders, batches.get(i)));
            script.append(shell).append(" -e ").append(Sh.quote(file)).append(" || status=$?\n");
        }
        return script.append("exit $status\n").toString();
    }

    private String batch(Placeholders placeholders, List<String> files) throws IOException {
        Path top = context.githookDir().repository().top();
        FilledPaths paths = new FilledPaths(
                Platform.current(),
                List.of(
                        top.toString(),
                        top.resolve(task.project().directory()).toString(),
                        System.getProperty("user.home"),
                        System.getProperty("java.home"),
                        task.project().mavenHome()));
        return placeholders.fill(
                "set -- " + Sh.words(context.arguments()) + "; " + redirection() + paths.keptWhole(command.start()),
                paths.keptWhole(command.text()),
                files);
    }

    private String redirection() throws IOException {
        if (task.job().get(JobField.INTERACTIVE)) {
            return "if (: </dev/tty) 2>/dev/null; then exec </dev/tty; fi; ";
        }
        if (context.input().isEmpty()) {
            return "";
        }
        Path input = Files.writeString(context.scratch().resolve(name + ".input"), context.input(), ISO_8859_1);
        return "exec <" + Sh.quote(Disk.slashed(input)) + "; ";
    }
}
