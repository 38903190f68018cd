package dev.githook.plan.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.files.Disk;
import dev.githook.base.shell.Sh;
import dev.githook.text.Encoding;
import dev.githook.text.Lines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The command for a script file, however it was saved: with CRLF, a byte-order mark, or no permission to execute. */
public final class ScriptCommand {
    private static final Set<String> SHELLS = Set.of("sh", "bash", "dash", "ash", "ksh", "zsh");

    private static final List<String> PLAIN_SH = List.of("sh", "-e");

    /** Such as "npx --no -- " or "pnpm exec ". */
    private static final String PACKAGE_RUNNER = "\\S*(np[xm]|yarn|bunx?)[^\\s;&|]* [^\\n;&|]*?";

    /** The start of a path from the script's own directory, which begins with {@code "$(dirname }. */
    private static final String PATH_FROM_SCRIPT = "\"\\$\\(dirname [^\\n;&|]*?";

    /** Such as "./node_modules/.bin/". */
    private static final String DIRECTORY = "\\S*/";

    /** What may stand on a line before a tool's name. The name must not be the end of a longer word. */
    private static final String BEFORE_TOOL =
            "(?m)^[ \\t]*(" + PACKAGE_RUNNER + "|" + PATH_FROM_SCRIPT + "|" + DIRECTORY + ")?(?<![\\w-])";

    /** Arguments up to the end of the line, with no second command. */
    private static final String AFTER_TOOL = "( [^\\n;&|]*)?\\r?$";

    /** Which program runs a script. */
    enum Interpreter {
        OF_FIRST_LINE,
        /** As husky does, which never reads the first line. */
        ALWAYS_SH
    }

    private ScriptCommand() {}

    /**
     * sh text to which the script's arguments can be appended. A fixed copy, if one is needed, goes to {@code copy}.
     */
    static String of(Path script, Path copy, Interpreter choice, List<String> replacedTools) throws IOException {
        byte[] bytes = Files.readAllBytes(script);
        String path = Sh.quote(Disk.slashed(script));
        // Bytes as characters, so that a script in any encoding passes through unchanged.
        String saved = new String(bytes, ISO_8859_1);
        String text = saved;
        if (Encoding.marked(bytes).isPresent()) {
            byte[] utf8 = Encoding.decode(bytes, UTF_8).getBytes(UTF_8);
            text = new String(utf8, ISO_8859_1);
        }
        boolean isBinary = !text.startsWith("#!") && text.indexOf(0) >= 0;
        if (isBinary) {
            if (Files.isExecutable(script)) {
                return path;
            }
            Files.copy(script, copy).toFile().setExecutable(true);
            return Sh.quote(Disk.slashed(copy));
        }
        text = without(replacedTools, withoutHuskyPreamble(text.replace("\r\n", "\n")));
        List<String> interpreter = choice == Interpreter.ALWAYS_SH ? PLAIN_SH : interpreter(text);
        if (text.equals(saved)) {
            return Sh.words(interpreter) + " " + path;
        }
        String fixed = Sh.quote(Disk.slashed(Files.writeString(copy, text, ISO_8859_1)));
        if (isShell(interpreter)) {
            // Sourced under its own name, the copy still finds the script's neighbours through $0.
            return Sh.words(interpreter) + " -c " + Sh.quote(". " + fixed) + " " + path;
        }
        // Python, Perl, Ruby and Node read CRLF and a UTF-8 mark themselves, and the original knows its directory.
        boolean readsOriginal =
                saved.indexOf(0) < 0 && String.join(" ", interpreter).matches(".*(python|perl|ruby|node).*");
        return Sh.words(interpreter) + " " + (readsOriginal ? path : fixed);
    }

    /** The script with ":" in place of each line that only starts one of these Node tools. */
    public static String without(List<String> tools, String script) {
        String text = script;
        for (String tool : tools) {
            text = text.replaceAll(BEFORE_TOOL + tool + AFTER_TOOL, ":");
        }
        return text;
    }

    static boolean isShell(List<String> interpreter) {
        return interpreter.stream().anyMatch(word -> SHELLS.contains(word.substring(word.lastIndexOf('/') + 1)));
    }

    /** The command that a script's {@code #!} line names; sh if it has none. */
    static List<String> interpreter(String text) {
        List<String> words = new ArrayList<>();
        if (text.startsWith("#!")) {
            String line = new String(Lines.first(text).substring(2).getBytes(ISO_8859_1), UTF_8);
            words.addAll(Lines.split(line.replace('\t', ' '), ' '));
            words.removeIf(word -> word.isEmpty() || word.equals("-S") || word.equals("-"));
        }
        if (words.isEmpty()) {
            return PLAIN_SH;
        }
        if (!Files.exists(Path.of(words.get(0)))) {
            // /bin/bash and /usr/bin/python3 are somewhere else on Windows and NixOS.
            words.set(0, words.get(0).substring(words.get(0).lastIndexOf('/') + 1));
        }
        return words;
    }

    /** Hooks from husky 5 to 8 source a file that only "npm install" makes, and whose effect is "set -e". */
    private static String withoutHuskyPreamble(String text) {
        if (!text.contains("/_/husky.sh")) {
            return text;
        }
        return text.replaceAll("(?m)^\\. .*/_/husky\\.sh.*$", "set -e");
    }
}
