package dev.githook.setup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Works out the exit code of a simple shell script without running it. The script has only calls of one program, and
 * lines such as {@code set -e}, {@code echo} and {@code exit} around them.
 */
final class ExitCode {

    /** Such as {@code if [ $? -ne 0 ]}. The group is the name of the variable. */
    private static final Pattern CONDITION = Pattern.compile("if \\[\\[? \"?\\$(\\w+|\\?)\"? -ne 0 ]]?");

    private static final int NO_CALL = -1;

    /** The lines that may stand around the calls: comments, {@code set}, {@code echo}, {@code code=$?}, {@code if}, {@code exit}. */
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
            depth += nestingChange(text);
            if (depth == 0 && !text.matches(SURROUNDING_LINE) && !fails(script, i)) {
                return false;
            }
        }
        return !fails(script, NO_CALL);
    }

    /** 1 for a line that opens an {@code if} block, -1 for one that closes it, and 0 for any other. */
    private static int nestingChange(String text) {
        if (CONDITION.matcher(text).matches()) {
            return 1;
        }
        return text.equals("fi") ? -1 : 0;
    }

    /** Whether the script fails if the call at the index {@code failing} fails and all other calls pass. */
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
                skippedDepth += nestingChange(text);
            } else if (text.matches("|#.*|fi")) {
                stopsAtFailure |= text.matches("#!.* -\\w*e\\w*");
            } else if (condition.matches()) {
                skippedDepth = isFailureByVariable.getOrDefault(condition.group(1), false) ? 0 : 1;
                failed = false;
            } else if (text.matches("exit( .*)?")) {
                String variable = text.equals("exit") ? "?" : text.replaceFirst("exit \\$", "");
                return text.matches("exit [1-9]") || isFailureByVariable.getOrDefault(variable, false);
            } else {
                if (text.endsWith("=$?")) {
                    isFailureByVariable.put(text.substring(0, text.indexOf('=')), failed);
                }
                stopsAtFailure |= text.matches("set -\\w*e.*");
                failed = i == failing;
                // "set -e" does not stop at a command on the left of &&.
                boolean isLeftOfAnd = i + 1 < script.size() && script.get(i + 1).needsSuccess();
                if (failed && stopsAtFailure && !isLeftOfAnd) {
                    return true;
                }
            }
        }
        return failed;
    }
}
