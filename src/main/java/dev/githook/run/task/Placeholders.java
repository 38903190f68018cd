package dev.githook.run.task;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.files.Disk;
import dev.githook.base.shell.CodePage;
import dev.githook.base.shell.Platform;
import dev.githook.base.shell.Quoting;
import dev.githook.base.shell.Sh;
import dev.githook.plan.job.JobKind;
import dev.githook.plan.job.Placeholder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Fills a job's placeholders. A file name is only ever the value of a variable, and the text only ever gains
 * references to those variables, so no name can become shell code.
 */
final class Placeholders {
    /** An argument also takes a pointer and a NUL byte, or on Windows its quotes. */
    private static final int BYTES_BESIDE_AN_ARGUMENT = 9;

    /** A program may take an argument that starts with one of these for an option or an argument file. */
    private static final String SPECIAL_AT_START = "-@+:!=";

    private final Task task;

    private final Platform platform;

    Placeholders(Task task, Platform platform) {
        this.task = task;
        this.platform = platform;
    }

    /** The task's files, in groups that each fit on a command line. There is at least one group. */
    List<List<String>> batches() {
        List<List<String>> batches = new ArrayList<>(List.of(new ArrayList<>()));
        if (!task.job().selectsFiles()) {
            return batches;
        }
        String text = task.job().action().text();
        int plain = Placeholder.FILES.countIn(text) + Placeholder.FILES_CSV.countIn(text);
        int absolute = Placeholder.FILES_ABSOLUTE.countIn(text);
        int regexes = Placeholder.FILES_REGEX.countIn(text);
        int used = 0;
        for (String file : task.files()) {
            int cost = plain * (argument(file).getBytes(UTF_8).length + BYTES_BESIDE_AN_ARGUMENT);
            if (absolute > 0) {
                cost += absolute * (absolute(file).getBytes(UTF_8).length + BYTES_BESIDE_AN_ARGUMENT);
            }
            if (regexes > 0) {
                cost += regexes * (regex(file).length() + 1);
            }
            if (used > 0 && used + cost > platform.commandLineBudget()) {
                batches.add(new ArrayList<>());
                used = 0;
            }
            batches.get(batches.size() - 1).add(file);
            used += cost;
        }
        return batches;
    }

    /** Throws if Maven would get a name with "?" in it, and so look at another file or at none. */
    void requireFitForMaven(CodePage codePage) {
        String text = task.job().action().text();
        if (task.job().action().kind() != JobKind.MAVEN || codePage.charset().equals(UTF_8)) {
            return;
        }
        List<String> words = new ArrayList<>(List.of(text));
        for (Placeholder placeholder : Placeholder.values()) {
            if (placeholder.countIn(text) > 0) {
                task.files().forEach(file -> words.add(value(placeholder, List.of(file))));
            }
        }
        for (String word : words) {
            if (!codePage.has(word)) {
                throw codePage.cannotPass(word);
            }
        }
    }

    /** A script: the assignments for one batch on its first line, then the command with {@code text} filled in. */
    String fill(String command, String text, List<String> files) {
        Variables variables = new Variables();
        StringBuilder out = new StringBuilder(command);
        Quoting quoting = new Quoting();

        int at = 0;
        while (at < text.length()) {
            Optional<Placeholder> bare = Placeholder.at(text, at);
            boolean isQuotedAlone =
                    quoting.open() == 0 && (text.startsWith("\"{files}\"", at) || text.startsWith("'{files}'", at));
            if (isQuotedAlone || bare.isPresent()) {
                Placeholder placeholder = bare.orElse(Placeholder.FILES);
                out.append(reference(placeholder, quoting.open(), files, variables));
                at += placeholder.text().length() + (isQuotedAlone ? 2 : 0);
            } else {
                quoting.read(text, at);
                out.append(text.charAt(at++));
            }
        }
        return variables.assignments + out.toString() + "\n";
    }

    private String reference(Placeholder placeholder, char quote, List<String> files, Variables variables) {
        if (isWords(placeholder) && quote == 0) {
            List<String> words = new ArrayList<>();
            for (String file : files) {
                String path = placeholder == Placeholder.FILES ? argument(file) : absolute(file);
                words.add('"' + variables.holding(path) + '"');
            }
            return String.join(" ", words);
        }
        return expansion(variables.holding(value(placeholder, files)), quote);
    }

    /** The variable as exactly one word, at a place in the text where {@code quote} is open. */
    private static String expansion(String variable, char quote) {
        return switch (quote) {
            case '"' -> variable;
            case '\'' -> "'\"" + variable + "\"'"; // Sh expands nothing in single quotes, so this steps out of them.
            default -> '"' + variable + '"';
        };
    }

    private String value(Placeholder placeholder, List<String> files) {
        Set<String> items = new LinkedHashSet<>();
        Collection<String> paths = placeholder == Placeholder.MODULES ? TouchedModules.of(task, files) : files;
        for (String file : paths) {
            items.add(
                    switch (placeholder) {
                        // Inside quotes the list is one word, most likely for another shell to read.
                        case FILES -> Sh.quote(argument(file));
                        case FILES_ABSOLUTE -> Sh.quote(absolute(file));
                        case FILES_CSV ->
                            file.contains(",") ? '"' + argument(file).replace("\"", "\"\"") + '"' : argument(file);
                        case FILES_REGEX -> regex(file);
                        case MODULES -> argument(file);
                    });
        }
        return String.join(isWords(placeholder) ? " " : ",", items);
    }

    private static boolean isWords(Placeholder placeholder) {
        return placeholder == Placeholder.FILES || placeholder == Placeholder.FILES_ABSOLUTE;
    }

    private String absolute(String path) {
        return Disk.slashed(task.root().resolve(path));
    }

    /** The path from where the job runs, spelled so that no program takes it for an option or an argument file. */
    private String argument(String path) {
        String relative = Disk.slashed(task.directory().relativize(task.root().resolve(path)));
        if (relative.isEmpty()) {
            return ".";
        }
        return SPECIAL_AT_START.indexOf(relative.charAt(0)) >= 0 ? "./" + relative : relative;
    }

    /** A pattern for exactly the absolute path. It has no comma, at which Spotless would split it. */
    private String regex(String path) {
        StringBuilder out = new StringBuilder();
        absolute(path).codePoints().forEach(c -> {
            if (c == '/') {
                out.append(platform == Platform.WINDOWS ? "[\\\\/]" : "/");
            } else if (c < 128 && (Character.isLetterOrDigit(c) || c == '_' || c == '-')) {
                out.appendCodePoint(c);
            } else {
                out.append(c == '.' ? "\\." : "\\x{" + Integer.toHexString(c) + "}");
            }
        });
        return out.toString();
    }

    private static final class Variables {
        final StringBuilder assignments = new StringBuilder();
        private int count;

        String holding(String value) {
            String name = "githook_" + count++;
            assignments.append(name).append('=').append(Sh.quote(value)).append("; ");
            return "${" + name + "}";
        }
    }
}
