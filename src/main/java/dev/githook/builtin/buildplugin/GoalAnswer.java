package dev.githook.builtin.buildplugin;

import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How a goal ended.
 *
 * @param log what it logged and printed
 * @param reasons the messages of its exception and of that one's causes, each on lines of its own
 * @param namedFiles if it passed, the files of the work tree that its settings name
 */
record GoalAnswer(boolean passed, String log, String reasons, List<String> namedFiles) {

    static GoalAnswer of(List<String> answer, ModuleGoal goal, ModuleCopy copy) {
        GoalAnswer result = new GoalAnswer(
                answer.get(0).equals(Wire.PASSED),
                copy.withRealPaths(answer.get(1)),
                copy.withRealPaths(answer.get(2)),
                answer.subList(3, answer.size()));
        if (!result.passed() && result.blamesTheJdk()) {
            throw new UserError(
                    goal.settings().plugin().key + " does not run on Java "
                            + Runtime.version().feature()
                            + ", the JDK of the last build: " + Printable.line(result.reason())
                            + ". Run \"mvn githook:install\" with a JDK that the formatter supports, or choose another version of the formatter");
        }
        if (answer.get(0).equals(Wire.BROKEN)) {
            throw new UserError(
                    goal.settings().plugin().key + " could not run without Maven: " + Printable.line(result.reason())
                            + ". Run \"mvn githook:install\"; if that does not help, give the job <viaMaven>true</viaMaven>");
        }
        return result;
    }

    /** Java formatters use the insides of the compiler, which change between JDKs. */
    private boolean blamesTheJdk() {
        return Pattern.compile(
                        "(NoSuch(Method|Field)|NoClassDefFound|IllegalAccess)Error.*com[./]sun[./](tools|source)|UnsupportedClassVersionError")
                .matcher(reasons + log)
                .find();
    }

    /** The line of the source that the failure is about, or 0. */
    int line() {
        return Stream.of(reasons, log)
                .map(GoalAnswer::position)
                .flatMap(Optional::stream)
                .findFirst()
                .map(found -> Integer.parseInt(found.group("line")))
                .orElse(0);
    }

    /** One line that says why the goal failed. */
    String reason() {
        List<String> lines = Lines.of(reasons.strip());
        String last = lines.isEmpty()
                ? "the plugin failed without a message"
                : reasons.strip().replaceAll("\\s+", " ");
        return Printable.clip(
                Stream.of(reasons, log)
                        .map(GoalAnswer::position)
                        .flatMap(Optional::stream)
                        .findFirst()
                        .map(found -> found.group("text").strip().replaceAll("\\s*\\R\\s*", " "))
                        .orElse(last),
                400);
    }

    /** Each formatter and parser has its own way to name a line. */
    private static Optional<Matcher> position(String text) {
        return Stream.of(
                        ":L(?<line>\\d{1,9})\\S* (?<text>.+)",
                        "(?<line>\\d{1,9}):\\d+: (?<text>error: .+)",
                        "\\(line (?<line>\\d{1,9}), ?col \\d+\\) (?<text>.+)",
                        "(?m)^(?:line )?(?<line>\\d{1,9}):\\d+:? (?<text>.+)",
                        "(?m)^(?<text>(?:.*\\R at \\[)?.*?\\b[Ll]ine(?:Number)?:? (?<line>\\d{1,9}).*)")
                .map(pattern -> Pattern.compile(pattern).matcher(text))
                .filter(Matcher::find)
                .findFirst();
    }
}
