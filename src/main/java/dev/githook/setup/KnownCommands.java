package dev.githook.setup;

import dev.githook.base.pom.Markup;
import dev.githook.builtin.adapter.BuildPlugins;
import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.plan.job.Hook;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises shell text that does nothing but start what this plugin does itself. */
final class KnownCommands {
    private static final String MAVEN = "(?:\\S*/)?mvn[wd]?(?:\\.cmd)?";
    private static final String HARMLESS_OPTION =
            "-[qBoe]|-ntp|--(quiet|batch-mode|offline|errors|no-transfer-progress)"
                    + "|(-T)?[\\d.]*C?|-DspotlessFiles=[^;&|]*|[12&]?>(&[12]|/dev/null)";

    /** A blank line, a comment, or options of the shell such as {@code set -eu}. */
    private static final String NO_COMMAND = "|#.*|set -[eux]+|set -[eux]*o pipefail";

    private KnownCommands() {}

    /** Adds the built-in jobs or commit rules that replace the shell text. Returns false if there are none. */
    static boolean translate(String text, Hook hook, String source, PomChanges changes) {
        if (hook == Hook.COMMIT_MSG && changes.hasCommitlintFile() && isCommitlint(text)) {
            changes.note(source + " became the commit rules, which read the same commitlint file");
            return true;
        }
        if (hook != Hook.PRE_COMMIT && hook != Hook.PRE_PUSH) {
            return false;
        }
        Map<String, Boolean> onlyChecksByJob = pluginJobs(text, changes.builtIns());
        onlyChecksByJob.forEach((job, onlyChecks) -> {
            changes.addBuiltIn(
                    hook,
                    job,
                    onlyChecks && hook == Hook.PRE_COMMIT ? List.of(Markup.text("onChange", "fail")) : List.of());
            changes.note(
                    source + " became <" + job + "/>, which works on the changed files instead of the whole project");
        });
        return !onlyChecksByJob.isEmpty();
    }

    /** Whether the text is only a call such as {@code npx --no -- commitlint --edit "$1"}. */
    private static boolean isCommitlint(String text) {
        return text.strip()
                .matches("(\\S*(np[xm]|yarn|bunx?) (\\S+ )*?|\\S*/)?commitlint"
                        + "( (--edit|-e|-E|--env|--color|--verbose|HUSKY_GIT_PARAMS|\"?(\\{1}|\\$\\{?1}?)\"?))*");
    }

    /** For each job, whether the text only checks. Empty unless the text is plain calls of Maven for such jobs. */
    private static Map<String, Boolean> pluginJobs(String text, List<String> available) {
        Map<String, Boolean> onlyChecksByJob = new LinkedHashMap<>();
        for (List<String> words : calls(text)) {
            if (!words.get(0).matches(MAVEN)) {
                return Map.of();
            }
            for (String word : words.subList(1, words.size())) {
                Optional<BuildPlugin> plugin = BuildPlugins.ALL.stream()
                        .filter(one -> available.contains(one.job)
                                && (isGoal(word, one, one.goal) || isGoal(word, one, one.checkGoal)))
                        .findFirst();
                if (plugin.isEmpty() && !word.matches(HARMLESS_OPTION)) {
                    return Map.of();
                }
                plugin.ifPresent(found -> onlyChecksByJob.putIfAbsent(found.job, !isGoal(word, found, found.goal)));
            }
        }
        return onlyChecksByJob;
    }

    /**
     * The words of each command in a script of one line, such as {@code mvn a && mvn b}. Such a line fails if one of its
     * commands does. A longer script gives no commands, since only a shell knows what becomes of a failure in it.
     */
    private static List<List<String>> calls(String text) {
        String script = text.strip().replaceFirst("(?s)^(?:ba)?sh -c '([^']*)'( --)?$", "$1");
        List<String> lines = script.lines()
                .map(String::strip)
                .filter(line -> !line.matches(NO_COMMAND))
                .toList();
        if (lines.size() != 1) {
            return List.of();
        }
        return Stream.of(lines.get(0).replaceFirst("^exec (?!.*&&)", "").split("&&", -1))
                .map(command -> List.of(command.strip().split("\\s+")))
                .toList();
    }

    private static boolean isGoal(String word, BuildPlugin plugin, String goal) {
        return word.equals(prefix(plugin) + ":" + goal) || word.equals(plugin.key + ":" + goal);
    }

    /** Whether the text may start one of the job's plugins through Maven. */
    static boolean mayStart(String job, String text) {
        return BuildPlugins.ofJob(job).stream()
                .anyMatch(plugin -> Pattern.compile("\\b(" + prefix(plugin) + "|" + Pattern.quote(plugin.key) + "):\\w")
                        .matcher(text)
                        .find());
    }

    /** The prefix of the plugin's goals: {@code spotless} for {@code spotless-maven-plugin}. */
    private static String prefix(BuildPlugin plugin) {
        return plugin.key.replaceAll(".*:(maven-)?|(-maven)?-plugin$", "");
    }
}
