package dev.githook.run.task;

import dev.githook.base.project.Project;
import dev.githook.builtin.content.Findings;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.Job;
import dev.githook.plan.job.JobField;
import dev.githook.text.Printable;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What came of a job. Commands and built-in jobs give the same type, and only readers such as {@link ResultPrinter} turn
 * it into text. All paths are relative to the top of the work tree.
 *
 * @param cause why the job did not pass; absent if it passed or fixed
 * @param files the files that the job was given, without those that a built-in job has not read
 * @param changedFiles those that it changed or would change
 * @param output the end of what a command printed
 */
public record JobResult(
        Name job,
        Status status,
        Optional<Cause> cause,
        Duration duration,
        List<String> files,
        List<String> changedFiles,
        Findings findings,
        String output) {
    /** Tells the jobs of a repository apart. Two Maven projects, or two hooks, may have a job with the same id. */
    public record Name(String pom, Hook hook, String id) {
        public static Name of(Job job, Project project) {
            return new Name(project.pom(), job.hook(), job.id());
        }
    }

    /** A job that ran as several tasks gets the last of their statuses, in this order. */
    public enum Status {
        SKIPPED,
        PASSED,
        /** It changed files, and the changes were kept. */
        FIXED,
        /** It failed, but has {@code <onFailure>warn</onFailure>}. */
        WARNED,
        /** The run ended before the job's turn. */
        NOT_RUN,
        FAILED
    }

    /**
     * Why a job did not pass.
     *
     * @param summary a few words, such as "exit code 1"
     * @param detail the message of the error that kept the job from its work, or advice on it
     */
    public record Cause(Kind kind, String summary, Optional<String> detail) {
        public enum Kind {
            /** A switch, the branch or an operation in progress rules the job out. */
            RULED_OUT,
            NO_FILES,
            /** The job has work, but the user has switched it off for good. */
            SWITCHED_OFF,
            /** The job has work, but is not set up or cannot see the files. */
            UNAVAILABLE,
            FINDINGS,
            EXIT_CODE,
            /** The job changed files, and the changes cannot become part of what git is doing. */
            CHANGED_FILES,
            TIMEOUT,
            INTERRUPTED,
            /** An error came before the job's verdict. */
            ERROR
        }

        public static Cause of(Kind kind, String summary) {
            return new Cause(kind, summary, Optional.empty());
        }

        public static Cause error(String summary, String detail) {
            return new Cause(Kind.ERROR, summary, Optional.of(detail));
        }

        static Cause interrupted() {
            return of(Kind.INTERRUPTED, "interrupted");
        }

        static Cause timeoutOf(Job job) {
            return of(Kind.TIMEOUT, "stopped at its timeout of " + job.get(JobField.TIMEOUT) + "s");
        }

        public static Cause findings(int count) {
            return of(Kind.FINDINGS, Printable.count(count, "problem"));
        }
    }

    public static JobResult skipped(Name job, Cause cause) {
        return withoutRun(job, Status.SKIPPED, cause);
    }

    public static JobResult withoutRun(Name job, Status status, Cause cause) {
        return new JobResult(job, status, Optional.of(cause), Duration.ZERO, List.of(), List.of(), new Findings(), "");
    }

    public static JobResult notRun(Name job, List<String> files) {
        return new JobResult(
                job, Status.NOT_RUN, Optional.empty(), Duration.ZERO, files, List.of(), new Findings(), "");
    }

    /** This result with other findings. */
    public JobResult with(Findings others) {
        return new JobResult(job, status, cause, duration, files, changedFiles, others, output);
    }

    public boolean hasCause(Cause.Kind kind) {
        return cause.isPresent() && cause.get().kind() == kind;
    }

    /** The result of a job that ran as this task and then as another. */
    public JobResult and(JobResult next) {
        JobResult worse = next.status.compareTo(status) > 0 ? next : this;
        Findings all = new Findings();
        all.addAll(findings);
        all.addAll(next.findings);
        return new JobResult(
                job,
                worse.status,
                worse.cause,
                duration.plus(next.duration),
                union(files, next.files),
                union(changedFiles, next.changedFiles),
                all,
                (output + "\n" + next.output).strip());
    }

    private static List<String> union(List<String> first, List<String> second) {
        Set<String> all = new LinkedHashSet<>(first);
        all.addAll(second);
        return List.copyOf(all);
    }
}
