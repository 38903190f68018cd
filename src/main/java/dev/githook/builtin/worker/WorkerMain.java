package dev.githook.builtin.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.files.Disk;
import dev.githook.builtin.adapter.BuildPlugins;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.builtin.buildplugin.Wire;
import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs goals on request. With arguments, it runs that one request, as training for a class-data archive. */
final class WorkerMain {
    /** A chain of causes can be a cycle, so only this many are read. */
    private static final int MOST_CAUSES = 20;

    private WorkerMain() {}

    public static void main(String[] args) throws IOException {
        if (args.length > 0) {
            rehearse(List.of(args));
        } else {
            serve(Wire.of(System.in, new FileOutputStream(FileDescriptor.out)));
        }
        // A plugin may have left threads behind.
        System.exit(0);
    }

    /** Runs a request whose answer nobody needs. */
    static void rehearse(List<String> request) {
        answer(request, Wire.of(InputStream.nullInputStream(), OutputStream.nullOutputStream()));
    }

    /** Answers until the other side closes. */
    private static void serve(Wire wire) {
        try {
            while (true) {
                wire.write(answer(wire.read(), wire));
            }
        } catch (IOException closed) {
            // The hook has ended.
        }
    }

    /** Runs a goal. {@link Wire} describes the fields of the request and of the answer. */
    static List<String> answer(List<String> request, Wire wire) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(log, true, UTF_8);
        System.setOut(out);
        System.setErr(out);
        List<String> answer = new ArrayList<>();
        List<String> namedFiles = List.of();
        try {
            GoalPaths paths = pathsOf(request);
            namedFiles = paths.copyNamedFiles();
            boolean mayAskMaven = request.get(0).equals(Wire.TRY);
            Optional<Wire> maven = mayAskMaven ? Optional.of(wire) : Optional.empty();
            new GoalExecution(paths, new RecordedResolver(paths, maven), out).execute();
            answer.addAll(List.of(Wire.PASSED, log.toString(UTF_8), ""));
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            answer.addAll(answerForFailure(e, log.toString(UTF_8)));
        }
        answer.addAll(namedFiles);
        return answer;
    }

    private static GoalPaths pathsOf(List<String> request) throws IOException {
        Path settingsFile = Path.of(request.get(1));
        PluginSettings settings = PluginSettings.read(settingsFile, BuildPlugins.ALL);
        Path store = Disk.parent(settingsFile);
        WorkTreeCopy copy = new WorkTreeCopy(Path.of(request.get(2)), Path.of(request.get(3)));
        Path module = Path.of(request.get(4));
        String lineEnds = request.get(5);
        return new GoalPaths(settings, store, copy, module, lineEnds);
    }

    private static List<String> answerForFailure(Throwable failure, String log) {
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .toList();
        boolean isBroken =
                causes.stream().anyMatch(cause -> cause instanceof LinkageError || cause instanceof NeedsMaven);
        String reasons = causes.stream().map(WorkerMain::describe).distinct().collect(Collectors.joining("\n"));
        return List.of(isBroken ? Wire.BROKEN : Wire.FAILED, log, reasons);
    }

    /** The message of a LinkageError is often just the name of a class, which says nothing without the error's type. */
    private static String describe(Throwable cause) {
        String message = cause.getMessage();
        if (message == null || cause instanceof LinkageError) {
            return cause.toString();
        }
        return message;
    }
}
