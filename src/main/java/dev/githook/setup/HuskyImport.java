package dev.githook.setup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.base.data.Data;
import dev.githook.base.pom.Markup;
import dev.githook.plan.ReplacedTool;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.Placeholder;
import dev.githook.plan.job.ScriptCommand;
import dev.githook.text.EnumNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes over husky's hooks: the files in {@code .husky}, and the commands in the settings of husky 4. */
record HuskyImport(PomChanges changes) {
    /** {@code directory} is the one with the hooks. Call it after lint-staged's settings are translated. */
    void takeOver(Path directory) throws IOException {
        String path = changes.relative(directory);
        changes.addSetting(Markup.text("hooksDirectory", path));
        if (changes.hasCommitlintFile()) {
            changes.replace(ReplacedTool.COMMITLINT, ReplacedTool.ALL);
        }
        List<String> replaced = changes.replacedNodeTools();
        for (Hook hook : Hook.values()) {
            if (Files.isRegularFile(directory.resolve(hook.id()))) {
                String script = Files.readString(directory.resolve(hook.id()), ISO_8859_1);
                warnOfOtherUses(
                        path + "/" + hook.id(), ScriptCommand.without(replaced, script), directory.resolve(".."));
            }
        }
        changes.summarize("the hooks in " + path + " run as jobs, so keep that directory");
        changes.addCleanUp(
                CleanUp.Stage.STOP_INSTALLERS,
                "take husky out of the \"prepare\" script of package.json. Until then, each npm install switches our hooks off until the next build");
        changes.addCleanUp(CleanUp.Stage.REMOVE_SETTINGS_AND_TOOLS, "remove the package husky");
    }

    /** {@code hooks} maps each hook to shell text. */
    void translate(Data hooks, String file, Path directory) throws IOException {
        OldTool tool = new OldTool(ReplacedTool.HUSKY, file, changes);
        for (String name : hooks.keys()) {
            String text = hooks.get(name).text();
            tool.attempt(name, text, () -> {
                Hook hook = EnumNames.find(Hook.values(), name)
                        .orElseThrow(() -> new Untranslatable("git has no such hook"));
                String rest =
                        ScriptCommand.without(changes.replacedNodeTools(), text).strip();
                if (rest.equals(":")) {
                    return; // The hook only started tools that have been replaced.
                }
                boolean becameBuiltIn = KnownCommands.translate(text, hook, file + ": " + name, changes);
                if (!becameBuiltIn) {
                    changes.addJob(hook, NewJob.idFor(rest), directory, fields(hook, rest));
                    warnOfOtherUses(file + ": " + name, rest, directory);
                }
            });
        }
        tool.finish();
    }

    private static List<Markup> fields(Hook hook, String text) {
        if (text.contains("HUSKY_GIT_STDIN") || Placeholder.anyIn(text)) {
            throw new Untranslatable("it uses HUSKY_GIT_STDIN, or a word that a job would take for a placeholder");
        }
        // HUSKY_GIT_PARAMS is exported, since a script of package.json that the hook calls may read it too.
        String start = "export PATH=\"node_modules/.bin:$PATH\" HUSKY_GIT_PARAMS=\"$*\"\n";
        List<Markup> fields = new ArrayList<>(List.of(
                Markup.text("run", start + ShellScript.continuingAfterFailure(ShellScript.hiddenFromMaven(text)))));
        if (hook == Hook.PRE_COMMIT || hook == Hook.PRE_PUSH) {
            fields.add(Markup.text("onChange", "leave"));
        }
        return fields;
    }

    /** The import drops the plain calls of the tools that it replaces. This warns of any other mention of such a tool. */
    private void warnOfOtherUses(String place, String script, Path directory) throws IOException {
        String all = new ProjectScripts(directory).expand(script);
        changes.runs(all);
        // Without comments, echo commands and the line that loads husky itself.
        String code = all.replaceAll("(?m)^\\s*(#|echo ).*|.*/_/husky\\.sh.*", "");
        for (String tool : Stream.concat(changes.replacedNodeTools().stream(), Stream.of("husky"))
                .toList()) {
            if (Pattern.compile("(?<![\\w.-])" + tool + "(?![\\w.])")
                    .matcher(code)
                    .find()) {
                changes.warn(place + " uses " + tool
                        + " in a line that does more than start it, such as one that installs it. That line still runs, so change it before you remove "
                        + tool);
            }
        }
    }
}
