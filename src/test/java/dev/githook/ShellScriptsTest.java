package dev.githook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps constructs out of our scripts that break in a shell which CI does not have. */
class ShellScriptsTest {
    /** In bash 3.2, the sh of macOS, "command exec" with a redirection destroys the shell's state. */
    private static final Pattern COMMAND_BEFORE_SPECIAL_BUILTIN =
            Pattern.compile("\\b(command|builtin)(\\s+-\\S+)*\\s+(exec|eval|source|\\.)\\s");

    @Test
    void noScriptRunsASpecialBuiltinThroughCommand() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
            List<Path> scripts =
                    files.filter(file -> file.toString().endsWith(".sh")).toList();

            assertThat(scripts).anyMatch(script -> script.endsWith("resident.sh"));
            for (Path script : scripts) {
                assertThat(Files.readAllLines(script))
                        .as(script.toString())
                        .filteredOn(line -> !line.strip().startsWith("#"))
                        .noneMatch(COMMAND_BEFORE_SPECIAL_BUILTIN.asPredicate());
            }
        }
    }
}
