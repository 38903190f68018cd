package dev.githook.setup;

import dev.githook.base.data.Data;
import dev.githook.base.pom.Markup;
import dev.githook.base.shell.Sh;
import dev.githook.plan.ReplacedTool;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.Placeholder;
import dev.githook.text.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Translates lint-staged's configuration: commands for each pattern. {@code isRelative} is its option {@code --relative}. */
record LintStagedImport(Data config, String file, Path directory, PomChanges changes, boolean isRelative) {
    void translate() throws IOException {
        OldTool tool = new OldTool(ReplacedTool.LINT_STAGED, file, changes);
        for (String pattern : config.keys()) {
            tool.attempt(
                    pattern,
                    String.join("\n", config.get(pattern).texts()),
                    () -> translate(pattern, config.get(pattern)));
        }
        tool.finish();
    }

    private void translate(String pattern, Data commands) throws IOException {
        String glob = withBraces(pattern);
        String field = "glob";
        boolean isNegated = glob.matches("![^(].*|!\\([^()]*\\)"); // "!*.md" or "!(*.md|*.txt)"
        if (isNegated) {
            glob = "{" + glob.replaceAll("^!\\(?|\\)$", "").replace('|', ',') + "}";
            field = "exclude";
        }
        if (pattern.startsWith("../")) {
            throw new Untranslatable("its pattern leads out of its directory");
        }
        if (glob.contains("(")) {
            throw new Untranslatable("its pattern cannot be written as a glob");
        }
        if (!commands.items().stream().allMatch(Data::isText)) {
            throw new Untranslatable("it is not a command or a list of commands");
        }
        if (glob.contains("/") && glob.startsWith("{")) {
            // For lint-staged, one slash makes all alternatives start at the directory. A leading slash does that for
            // us.
            glob = "/" + glob;
        }
        Markup selection = Markup.text(field, glob);
        List<List<String>> split = commands.texts().stream()
                .filter(command -> !command.strip().equals("git add"))
                .map(ShellWords::split)
                .filter(words -> !words.isEmpty())
                .toList();
        for (List<String> words : split) {
            String source = file + ": " + Printable.line(pattern);
            boolean becameBuiltIn = KnownCommands.translate(Sh.words(words), Hook.PRE_COMMIT, source, changes);
            if (becameBuiltIn) {
                continue;
            }
            if (Placeholder.anyIn(String.join(" ", words))) {
                throw new Untranslatable("a job would take a word of its command for a placeholder");
            }
            String path = isFromNpm(words.get(0)) ? "PATH=\"node_modules/.bin:$PATH\" " : "";
            String files = isRelative ? " {files}" : " {files:absolute}";
            Markup run = Markup.text("run", path + ShellScript.hiddenFromMaven(Sh.words(words)) + files);
            changes.addJob(Hook.PRE_COMMIT, NewJob.idFor(String.join(" ", words)), directory, List.of(selection, run));
        }
    }

    /**
     * Whether the program may need {@code node_modules/.bin} on the PATH. The names in package.json do not tell: a
     * package's programs can have other names, and a script can start them. So only well-known programs are ruled out.
     */
    private static boolean isFromNpm(String program) {
        return !program.matches("sed|awk|grep|git|(\\./)?mvnw?|java|np[mx]|yarn|pnpm");
    }

    /** Writes a choice such as {@code *.@(js|ts)}, {@code *.+(js|ts)} or {@code *.(js|ts)} as <code>*.{js,ts}</code>. */
    private static String withBraces(String pattern) {
        // In a file's ending, "one or more" is in practice "one".
        String simplified = pattern.replaceFirst("\\.\\+\\(", ".(");
        // Parentheses after "!", "?", "*" or "+" mean something that a glob cannot say, and stay.
        Matcher choice = Pattern.compile("(?:@|(?<![!?*+]))\\(([^()]*)\\)").matcher(simplified);
        return choice.replaceAll(
                group -> Matcher.quoteReplacement("{" + group.group(1).replace('|', ',') + "}"));
    }
}
