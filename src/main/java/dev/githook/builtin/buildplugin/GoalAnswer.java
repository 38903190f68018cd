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
 * @param namedFiles the files of the work tree that its settings name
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

    /** Whether the JDK caused the failure. Java formatters use the compiler's internal classes, which change between JDKs. */
    private boolean blamesTheJdk() {
        return Pattern.compile(
                        "(NoSuch(Method|Field)|NoClassDefFound|IllegalAccess)Error.*com[./]sun[./](tools|source)|UnsupportedClassVersionError")
                .matcher(reasons + log)
                .find();
    }

    /** The line of the source that the failure is about, or 0. */
    int line() {
        Optional<Matcher> position = position();
        if (position.isEmpty()) {
            return 0;
        }
        return Integer.parseInt(position.get().group("line"));
    }

    /** One line that says why the goal failed. */
    String reason() {
        return Printable.clip(fullReason(), 400);
    }

    private String fullReason() {
        Optional<Matcher> position = position();
        if (position.isPresent()) {
            return position.get().group("text").strip().replaceAll("\\s*\\R\\s*", " ");
        }
        if (Lines.of(reasons.strip()).isEmpty()) {
            return "the plugin failed without a message";
        }
        return reasons.strip().replaceAll("\\s+", " ");
    }

    /** The first mention of a source line in the exception's messages, or else in the log. */
    private Optional<Matcher> position() {
        Optional<Matcher> inReasons = position(reasons);
        if (inReasons.isPresent()) {
            return inReasons;
        }
        return position(log);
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
