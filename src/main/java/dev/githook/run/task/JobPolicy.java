package dev.githook.run.task;

import static dev.githook.run.task.JobResult.Status.FAILED;
import static dev.githook.run.task.JobResult.Status.FIXED;
import static dev.githook.run.task.JobResult.Status.PASSED;
import static dev.githook.run.task.JobResult.Status.WARNED;

import dev.githook.plan.job.Job;

/** Applies a job's {@code onFailure} and {@code onChange} to the way that it ended. This only decides; the caller acts. */
final class JobPolicy {
    private JobPolicy() {}

    enum Ending {
        /** Exit code 0, or no finding that is an error. */
        CLEAN,
        /** Another exit code, or a finding that is an error. */
        REFUSED,
        /** The job came to no verdict: it could not start, or ran out of time. */
        CUT_SHORT,
        /** The user's files are in danger, or the user has interrupted the hook. */
        ABORTED
    }

    enum Changes {
        NONE,
        /** A command has changed files of the work tree. */
        WRITTEN,
        /** A built-in job has fixes, which are not written yet. */
        PROPOSED,
        /** An isolated command has changed its checkout, from where nothing comes back. */
        IN_CHECKOUT
    }

    enum Attempt {
        FIRST,
        /** The job failed while it fixed files, and has run again on them. */
        RETRY
    }

    record Situation(Ending ending, Changes changes, Fixes fixes, Attempt attempt) {}

    /** What becomes of the job's changes. */
    enum Handling {
        /** There are none, or the end of the run deals with them. */
        NOTHING,
        KEEP,
        /** They stay in the work tree, and the user is asked to review them. */
        LEAVE_FOR_REVIEW,
        /** The run goes on, and the next jobs must not see them. */
        DISCARD
    }

    enum Next {
        GO_ON,
        RUN_AGAIN,
        STOP
    }

    record Decision(JobResult.Status status, Handling handling, Next next) {}

    static Decision decide(Job.OnFailure onFailure, Job.OnChange onChange, Situation situation) {
        Changes changes = situation.changes();
        if (situation.ending() == Ending.ABORTED) {
            return new Decision(FAILED, Handling.NOTHING, Next.STOP);
        }
        boolean canKeepChanges = changes != Changes.IN_CHECKOUT
                && (onChange == Job.OnChange.LEAVE
                        || (onChange == Job.OnChange.STAGE && situation.fixes() == Fixes.WELCOME));
        if (situation.ending() != Ending.CLEAN) {
            return afterFailure(onFailure, situation, canKeepChanges);
        }
        if (changes == Changes.NONE) {
            return new Decision(situation.attempt() == Attempt.RETRY ? FIXED : PASSED, Handling.NOTHING, Next.GO_ON);
        }
        if (canKeepChanges) {
            return new Decision(FIXED, Handling.KEEP, Next.GO_ON);
        }
        return failed(onFailure, handlingOfUnwanted(changes, onFailure, onChange));
    }

    private static Decision afterFailure(Job.OnFailure onFailure, Situation situation, boolean canKeepChanges) {
        if (situation.changes() != Changes.WRITTEN) {
            return failed(onFailure, Handling.NOTHING);
        }
        boolean mayRetry = onFailure == Job.OnFailure.RETRY && situation.attempt() == Attempt.FIRST;
        if (mayRetry && situation.ending() == Ending.REFUSED && canKeepChanges) {
            return new Decision(FAILED, Handling.KEEP, Next.RUN_AGAIN);
        }
        // The half-done work of a failed job is not committed.
        return failed(onFailure, goesOn(onFailure) ? Handling.DISCARD : Handling.NOTHING);
    }

    /** For a job that ended clean, but changed files that it was not meant to. */
    private static Handling handlingOfUnwanted(Changes changes, Job.OnFailure onFailure, Job.OnChange onChange) {
        if (changes == Changes.IN_CHECKOUT) {
            return Handling.NOTHING;
        }
        if (onFailure != Job.OnFailure.WARN) {
            return Handling.LEAVE_FOR_REVIEW;
        }
        // A built-in fixer that only warns still writes its fixes where they come too late to be staged.
        boolean isFixer = changes == Changes.PROPOSED && onChange == Job.OnChange.STAGE;
        return isFixer ? Handling.LEAVE_FOR_REVIEW : Handling.DISCARD;
    }

    private static Decision failed(Job.OnFailure onFailure, Handling handling) {
        JobResult.Status status = onFailure == Job.OnFailure.WARN ? WARNED : FAILED;
        return new Decision(status, handling, goesOn(onFailure) ? Next.GO_ON : Next.STOP);
    }

    private static boolean goesOn(Job.OnFailure onFailure) {
        return onFailure == Job.OnFailure.WARN || onFailure == Job.OnFailure.CONTINUE;
    }
}
