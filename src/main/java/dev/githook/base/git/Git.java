package dev.githook.base.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.files.Programs;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs the user's own git in one directory, so that filters, signing and credentials behave as they always do. */
public record Git(Path directory, Map<String, String> environment) {
    public static final String EXECUTABLE = Programs.HERE.find("git");

    /** The variables through which a hook is tied to one repository and the commit that is being made. */
    public static final List<String> REPOSITORY_VARIABLES = List.of(
            "GIT_DIR",
            "GIT_WORK_TREE",
            "GIT_INDEX_FILE",
            "GIT_COMMON_DIR",
            "GIT_PREFIX",
            "GIT_OBJECT_DIRECTORY",
            "GIT_ALTERNATE_OBJECT_DIRECTORIES",
            "GIT_QUARANTINE_PATH");

    /** These change what the paths in a command mean. They are for the user's own command, and not for ours. */
    private static final List<String> PATHSPEC_VARIABLES =
            List.of("GIT_LITERAL_PATHSPECS", "GIT_GLOB_PATHSPECS", "GIT_NOGLOB_PATHSPECS", "GIT_ICASE_PATHSPECS");
    /** How a git command ended; {@code text} is its output without the last line end. */
    public record Result(int code, String text, String errors) {}

    /** Consumes a command's output as it arrives. */
    @FunctionalInterface
    public interface OutputReader {
        void read(InputStream output) throws IOException;
    }

    public Git in(Path other) {
        return new Git(other, environment);
    }

    public Git with(String variable, String value) {
        Map<String, String> changed = new HashMap<>(environment);
        changed.put(variable, value);
        return new Git(directory, changed);
    }

    /** This git with a setting that wins over all others, as with {@code git -c}. */
    Git withConfig(String key, String value) {
        String earlier = environment.getOrDefault("GIT_CONFIG_PARAMETERS", "");
        return with("GIT_CONFIG_PARAMETERS", (earlier + " " + quoted(key) + "=" + quoted(value)).strip());
    }

    /** This git without any hook. {@code config} must have the {@link GitConfig#hookNames hooks of the configuration}. */
    public Git withoutHooks(GitConfig config) {
        Git git = withConfig("core.hooksPath", "/dev/null");
        for (String name : config.hookNames()) {
            // An empty value clears the list of events.
            git = git.withConfig("hook." + name + ".event", "");
        }
        return git;
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }

    /** This git without the variables of a hook that it may be running under. */
    public Git detached() {
        Map<String, String> changed = new HashMap<>(environment);
        changed.keySet().removeAll(REPOSITORY_VARIABLES);
        return new Git(directory, changed);
    }

    /** This git, detached and without any configuration but the repository's own. */
    public Git isolated() {
        return detached()
                .with("GIT_CONFIG_PARAMETERS", "")
                .with("GIT_CONFIG_COUNT", "0")
                .with("GIT_CONFIG_NOSYSTEM", "1")
                .with("GIT_CONFIG_GLOBAL", "/dev/null")
                .with("HOME", directory.toString());
    }

    /** The output of a command that must succeed, without its last line end. */
    public String text(String... arguments) {
        return feed("", arguments);
    }

    /** Like {@link #text}, with {@code input} on standard input. */
    public String feed(String input, String... arguments) {
        Result result = run(input, List.of(arguments));
        if (result.code() != 0) {
            throw failure(List.of(arguments), result.errors().isBlank() ? result.text() : result.errors());
        }
        return result.text();
    }

    /** The lines that a command prints, which gets {@code more} as its last arguments. */
    public List<String> lines(List<String> more, String... first) {
        return Lines.of(text(Stream.concat(Stream.of(first), more.stream()).toArray(String[]::new)));
    }

    /** The commits just below those that arguments for {@code git rev-list} select. */
    public List<String> boundary(List<String> selection) {
        return lines(selection, "rev-list", "--boundary").stream()
                .filter(line -> line.startsWith("-"))
                .map(line -> line.substring(1))
                .toList();
    }

    /** The items that a {@code -z} command prints. */
    public List<String> list(String... arguments) {
        return Lines.split(text(arguments), '\0');
    }

    /** The output of a command, or nothing when it fails. */
    public Optional<String> find(String... arguments) {
        Result result = run("", List.of(arguments));
        return result.code() == 0 ? Optional.of(result.text()) : Optional.empty();
    }

    public Result run(String input, List<String> arguments) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int code = execute(input, arguments, stream -> stream.transferTo(output), errors);
        String text = output.toString(UTF_8);
        return new Result(
                code, text.endsWith("\n") ? text.substring(0, text.length() - 1) : text, errors.toString(UTF_8));
    }

    /** Hands the output of a command that must succeed to {@code reader}, however large it is. */
    public void stream(String input, List<String> arguments, OutputReader reader) {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        if (execute(input, arguments, reader, errors) != 0) {
            throw failure(arguments, errors.toString(UTF_8));
        }
    }

    /** A git command that is not started yet, for a caller that wires its streams itself. */
    public ProcessBuilder command(List<String> arguments) {
        ProcessBuilder builder = new ProcessBuilder(EXECUTABLE).directory(directory.toFile());
        for (String argument : arguments) {
            builder.command().add(Programs.HERE.argument(argument));
        }
        giveEnvironmentTo(builder);
        builder.environment().keySet().removeAll(PATHSPEC_VARIABLES);
        return builder;
    }

    /** Gives a process exactly these variables. In the resident JVM, they are not that JVM's own. */
    public void giveEnvironmentTo(ProcessBuilder builder) {
        // Entries that did not change keep their bytes, which the JVM's locale may be unable to round-trip.
        builder.environment().keySet().retainAll(environment.keySet());
        for (Map.Entry<String, String> variable : environment.entrySet()) {
            if (!variable.getValue().equals(System.getenv(variable.getKey()))) {
                builder.environment().put(variable.getKey(), variable.getValue());
            }
        }
    }

    private int execute(String input, List<String> arguments, OutputReader reader, OutputStream errors) {
        Process process;
        try {
            process = command(arguments).start();
        } catch (IOException e) {
            throw new UserError("git could not be started; install git 2.31 or later and put it on the PATH", e);
        }
        try (InputStream output = process.getInputStream()) {
            StreamCopy.start(new ByteArrayInputStream(input.getBytes(UTF_8)), process.getOutputStream());
            StreamCopy errorPump = StreamCopy.start(process.getErrorStream(), errors);
            reader.read(output);
            int code = process.waitFor();
            errorPump.join(2000);
            return code;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UserError("interrupted while git was running", e);
        } finally {
            process.destroy();
        }
    }

    private static UserError failure(List<String> arguments, String errors) {
        String command = arguments.get(arguments.get(0).equals("-c") ? 2 : 0);
        if (errors.isBlank()) {
            return new UserError("git " + command + " failed without a message; a hook may have refused silently");
        }
        return new UserError("git " + command + " failed: " + Printable.block(errors.strip()));
    }
}
