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
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs goals on request. With arguments, it runs that one request, as training for a class-data archive. */
final class WorkerMain {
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

    static List<String> answer(List<String> request, Wire wire) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(log, true, UTF_8);
        System.setOut(out);
        System.setErr(out);
        try {
            Path file = Path.of(request.get(1));
            GoalPaths paths = new GoalPaths(
                    PluginSettings.read(file, BuildPlugins.ALL),
                    Disk.parent(file),
                    new WorkTreeCopy(Path.of(request.get(2)), Path.of(request.get(3))),
                    Path.of(request.get(4)),
                    request.get(5));
            List<String> namedFiles = paths.copyNamedFiles();
            new GoalExecution(
                            paths,
                            new RecordedResolver(
                                    paths, request.get(0).equals(Wire.TRY) ? Optional.of(wire) : Optional.empty()),
                            out)
                    .execute();
            return Stream.concat(Stream.of(Wire.PASSED, log.toString(UTF_8), ""), namedFiles.stream())
                    .toList();
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            List<Throwable> causes = Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                    .limit(20)
                    .toList();
            boolean isBroken =
                    causes.stream().anyMatch(cause -> cause instanceof LinkageError || cause instanceof NeedsMaven);
            String reasons = causes.stream()
                    .map(cause -> cause.getMessage() == null || cause instanceof LinkageError
                            ? cause.toString()
                            : cause.getMessage())
                    .distinct()
                    .collect(Collectors.joining("\n"));
            return List.of(isBroken ? Wire.BROKEN : Wire.FAILED, log.toString(UTF_8), reasons);
        }
    }
}
