package dev.githook.buildplugin;

import static java.util.Objects.requireNonNull;

import dev.githook.content.CheckContext;
import dev.githook.shell.ArchiveUse;
import dev.githook.shell.JavaCommand;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The workers of one thread of a job: one for each class path, started when it is first needed. */
final class Workers implements AutoCloseable {
    private final CheckContext context;
    private final int files;
    private final Map<List<String>, WorkerProcess> processesByClassPath = new HashMap<>();

    /** A file goes to the goals of the modules above it first. So the last request is the one to train a JVM on. */
    private final Map<List<String>, Runnable> trainingByClassPath = new HashMap<>();

    /** {@code files} is how many the thread has. */
    Workers(CheckContext context, int files) {
        this.context = context;
        this.files = files;
    }

    /** Runs the goal on a copy of its module, and returns the worker's answer. */
    List<String> run(ModuleGoal goal, ModuleCopy copy, String lineEnds) throws IOException {
        List<String> request = List.of(
                Wire.RUN,
                goal.settingsFile().toString(),
                context.repository().top().toString(),
                copy.directory().toString(),
                lineEnds);
        List<String> jars = goal.settings().classPath();
        List<String> classPath = new ArrayList<>(List.of(ownJar()));
        classPath.addAll(context.githookDir().inStore(jars));
        WorkerCommand command = new WorkerCommand(classPath, context.projectDirectory());
        PluginArchive archive = new PluginArchive(goal.settings(), command, context);
        // A goal that reads the history would run git, and a long run is faster with the optimising compiler.
        Optional<WarmWorker> warm = context.keepWarm() > 0
                        && files <= JavaCommand.FEW_FILES
                        && goal.settings()
                                .get(PluginSettings.Fact.NEEDS_REPOSITORY)
                                .isEmpty()
                ? Optional.of(new WarmWorker(command, context))
                : Optional.empty();
        if (warm.isPresent() && !processesByClassPath.containsKey(jars)) {
            Optional<List<String>> answer = warm.get().ask(request, files);
            if (answer.isPresent()) {
                return answer.get();
            }
            copy.writeAgain();
        }
        if (!processesByClassPath.containsKey(jars)) {
            start(jars, command, archive.options());
        }
        try {
            List<String> answer = requireNonNull(processesByClassPath.get(jars)).ask(request, context.isCancelled());
            trainingByClassPath.put(jars, () -> {
                archive.make(request, copy);
                warm.ifPresent(worker -> worker.start(request, copy, archive));
            });
            return answer;
        } catch (IOException e) {
            if (context.isCancelled().getAsBoolean() || archive.options().isEmpty()) {
                throw e;
            }
            // An archive must never change a verdict.
            archive.giveUp();
            copy.writeAgain();
            return start(jars, command, List.of()).ask(request, context.isCancelled());
        }
    }

    private WorkerProcess start(List<String> jars, WorkerCommand command, List<String> options) throws IOException {
        WorkerProcess process = new WorkerProcess(
                command.words(files, ArchiveUse.crashLog(context.scratch()), options), command.directory());
        Optional.ofNullable(processesByClassPath.put(jars, process)).ifPresent(WorkerProcess::close);
        return process;
    }

    /** The jar that this JVM runs from. */
    private static String ownJar() throws IOException {
        return new File(System.getProperty("java.class.path")).getCanonicalPath();
    }

    @Override
    public void close() {
        processesByClassPath.values().forEach(WorkerProcess::close);
        trainingByClassPath.values().forEach(context.afterwards());
    }
}
