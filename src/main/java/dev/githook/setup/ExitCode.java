package dev.githook.setup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows the exit code through a script that has only calls of one program, and a simple frame around them. */
final class ExitCode {

    private static final Pattern CONDITION = Pattern.compile("if \\[\\[? \"?\\$(\\w+|\\?)\"? -ne 0 ]]?");

    /** What may stand around the calls. */
    static final String SURROUNDING_LINE =
            "|#.*|fi|set -\\w+( pipefail)?|echo [^$`>]*|\\w+=\\$\\?|exit( \\d| \\$\\w+| \\$\\?)?|" + CONDITION;

    /** {@code needsSuccess} is whether {@code &&} stands before it. */
    record Command(String text, boolean needsSuccess) {}

    private ExitCode() {}

    /** Whether the script passes if all calls do, and fails if any one that it reaches fails. */
    static boolean followsTheCalls(List<Command> script) {
        int depth = 0;
        for (int i = 0; i < script.size(); i++) {
            String text = script.get(i).text();
            depth += CONDITION.matcher(text).matches() ? 1 : text.equals("fi") ? -1 : 0;
            if (depth == 0 && !text.matches(SURROUNDING_LINE) && !fails(script, i)) {
                return false;
            }
        }
        return !fails(script, -1);
    }

    /** Whether it fails when only the call at this index does. */
    private static boolean fails(List<Command> script, int failing) {
        Map<String, Boolean> isFailureByVariable = new HashMap<>();
        boolean failed = false;
        boolean stopsAtFailure = false;
        int skippedDepth = 0;
        for (int i = 0; i < script.size(); i++) {
            String text = script.get(i).text();
            Matcher condition = CONDITION.matcher(text);
            isFailureByVariable.put("?", failed);
            if (skippedDepth == 0 && failed && script.get(i).needsSuccess()) {
                continue;
            }
            if (skippedDepth > 0) {
                skippedDepth += condition.matches() ? 1 : text.equals("fi") ? -1 : 0;
            } else if (text.matches("|#.*|fi")) {
                stopsAtFailure |= text.matches("#!.* -\\w*e\\w*");
            } else if (condition.matches()) {
                skippedDepth = isFailureByVariable.getOrDefault(condition.group(1), false) ? 0 : 1;
                failed = false;
            } else if (text.matches("exit( .*)?")) {
                return text.matches("exit [1-9]")
                        || isFailureByVariable.getOrDefault(
                                text.equals("exit") ? "?" : text.replaceFirst("exit \\$", ""), false);
            } else {
                if (text.endsWith("=$?")) {
                    isFailureByVariable.put(text.substring(0, text.indexOf('=')), failed);
                }
                stopsAtFailure |= text.matches("set -\\w*e.*");
                failed = i == failing;
                if (failed
                        && stopsAtFailure
                        && !(i + 1 < script.size() && script.get(i + 1).needsSuccess())) {
                    return true;
                }
            }
        }
        return failed;
    }
}
