package dev.githook.plan;

import java.util.List;

/**
 * One thing that a hook does.
 *
 * @param directory where it runs, relative to the POM; may be empty
 * @param timeout in seconds; 0 for none
 */
public record Job(
        Hook hook,
        String id,
        Action action,
        Condition condition,
        OnChange onChange,
        String directory,
        List<Setting> env,
        int timeout,
        String hint,
        boolean interactive) {

    /** What becomes of a job's changes to its files. */
    public enum OnChange {
        STAGE,
        FAIL
    }

    /** An operation of git's during which a job may stand aside. */
    public enum Operation {
        MERGE,
        REBASE
    }

    /** When a job runs, and on which files. An empty list sets no limit. */
    public record Condition(
            List<String> globs, List<String> excludes, List<String> branches, List<Operation> skipDuring) {
        public static final Condition ALWAYS = new Condition(List.of(), List.of(), List.of(), List.of());
    }

    /** A job with nothing but an action. */
    public static Job of(Hook hook, String id, Action action) {
        return new Job(hook, id, action, Condition.ALWAYS, OnChange.STAGE, "", List.of(), 0, "", false);
    }

    /** Whether the job is given files, and so runs only when there are some. */
    public boolean takesFiles() {
        return !condition.globs().isEmpty() || !condition.excludes().isEmpty() || Placeholder.anyIn(action.text());
    }
}
