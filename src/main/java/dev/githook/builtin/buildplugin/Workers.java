package dev.githook.builtin.buildplugin;

import static java.util.Objects.requireNonNull;

import dev.githook.base.shell.ArchiveUse;
import dev.githook.base.shell.Jvm;
import dev.githook.builtin.content.CheckContext;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The workers of one thread of a job: one for each kind of JVM, started when it is first needed. */
final class Workers implements AutoCloseable {
    private final CheckContext context;
    private final int files;
    private final Map<String, WorkerProcess> processesByKey = new HashMap<>();

    /**
     * For each worker, how to repeat its last request after the job, to make a class-data archive and a warm worker. Earlier
     * requests may be for parent modules whose goals skip the files, and so load few of the classes.
     */
    private final Map<String, Runnable> trainingByKey = new HashMap<>();

    /** {@code files} is how many the thread has. */
    Workers(CheckContext context, int files) {
        this.context = context;
        this.files = files;
    }

    /** Starts the goal's JVM, so that it loads while the hook asks git and makes the copy. */
    void startEarly(ModuleGoal goal) throws IOException {
        if (!mayBeWarm(goal) && !processesByKey.containsKey(key(goal))) {
            WorkerCommand command = command(goal);
            start(key(goal), command, new PluginArchive(goal.settings(), command, context).options());
        }
    }

    /** Runs the goal on a copy of its module, and returns the worker's answer. */
    List<String> run(ModuleGoal goal, ModuleCopy copy, String lineEnds) throws IOException {
        List<String> request = copy.request(Wire.RUN, goal.settingsFile(), lineEnds);
        String key = key(goal);
        WorkerCommand command = command(goal);
        PluginArchive archive = new PluginArchive(goal.settings(), command, context);
        Optional<WarmWorker> warm = warmWorker(goal, command);
        if (warm.isPresent() && !processesByKey.containsKey(key)) {
            Optional<List<String>> answer = warm.get().ask(request, files);
            if (answer.isPresent()) {
                return answer.get();
            }
            copy.writeAgain(); // A warm worker that failed may have changed the copy.
        }
        if (context.isCancelled().getAsBoolean()) {
            throw new IOException("cancelled");
        }
        if (!processesByKey.containsKey(key)) {
            start(key, command, archive.options());
        }
        try {
            List<String> answer = requireNonNull(processesByKey.get(key)).ask(request, context.isCancelled());
            trainingByKey.put(key, () -> {
                archive.make(request, copy);
                warm.ifPresent(worker -> worker.start(request, copy, archive));
            });
            return answer;
        } catch (IOException e) {
            if (context.isCancelled().getAsBoolean() || archive.options().isEmpty()) {
                throw e;
            }
            // The class archive may have crashed the JVM. Try again without it, so that it cannot fail the job.
            archive.giveUp();
            copy.writeAgain();
            return start(key, command, List.of()).ask(request, context.isCancelled());
        }
    }

    private Optional<WarmWorker> warmWorker(ModuleGoal goal, WorkerCommand command) {
        if (!mayBeWarm(goal)) {
            return Optional.empty();
        }
        return Optional.of(new WarmWorker(command, context));
    }

    /**
     * Whether the goal may run in a background worker. Such a worker has the environment of an earlier hook, which is wrong
     * for a goal that starts a program or runs git. With many files, a new JVM with the optimising compiler is faster.
     */
    private boolean mayBeWarm(ModuleGoal goal) {
        return context.keepWarm() > 0
                && !goal.settings().startsPrograms()
                && goal.settings().get(PluginSettings.Fact.NEEDS_REPOSITORY).isEmpty()
                && files <= Jvm.FEW_FILES;
    }

    /** Goals share a worker if they have the same jars, and agree on whether they start programs. */
    private static String key(ModuleGoal goal) {
        return goal.settings().startsPrograms() + goal.settings().classPath().toString();
    }

    private WorkerCommand command(ModuleGoal goal) throws IOException {
        List<String> classPath = new ArrayList<>(List.of(ownJar()));
        classPath.addAll(context.githookDir().inStore(goal.settings().classPath()));
        // An empty directory stands in for the work tree, so that a relative path cannot reach the user's files.
        Optional<Path> standIn = Optional.empty();
        if (!goal.settings().startsPrograms()) {
            standIn = Optional.of(context.scratch().resolve("start-" + Long.toHexString(System.nanoTime())));
        }
        return new WorkerCommand(
                classPath,
                standIn,
                context.repository().top(),
                context.projectDirectory(),
                context.variables(),
                context.repository().git(),
                goal.settings().all(PluginSettings.Fact.JVM_OPTION));
    }

    private WorkerProcess start(String key, WorkerCommand command, List<String> options) throws IOException {
        WorkerProcess process = new WorkerProcess(command, files, ArchiveUse.crashLog(context.scratch()), options);
        Optional.ofNullable(processesByKey.put(key, process)).ifPresent(WorkerProcess::close);
        return process;
    }

    /** The jar that this JVM runs from. */
    private static String ownJar() throws IOException {
        return new File(System.getProperty("java.class.path")).getCanonicalPath();
    }

    @Override
    public void close() {
        processesByKey.values().forEach(WorkerProcess::close);
        for (Runnable training : trainingByKey.values()) {
            context.afterwards().accept(training); // It runs once the user's files are safe again.
        }
    }
}
