package dev.githook.run.task;

import static java.util.Objects.requireNonNull;

import dev.githook.base.project.Project;
import dev.githook.plan.job.Job;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the results of a run: exactly one for each job, also if it was skipped, was split or never started. */
public final class RunResults {
    /** A job, and the results of its tasks so far. */
    private record Entry(JobResult.Name job, List<JobResult> parts) {}

    private final Map<String, Entry> entriesByName = new LinkedHashMap<>();

    /** Takes note of a job. It counts as not run until it has a result. */
    public void expect(Job job, Project project) {
        entryOf(JobResult.Name.of(job, project));
    }

    /** Returns the result that it has added. */
    public JobResult skip(Job job, Project project, JobResult.Cause cause) {
        JobResult result = JobResult.skipped(JobResult.Name.of(job, project), cause);
        add(result);
        return result;
    }

    /** For a run in which a job that is not set up is a failure. */
    public void cannotRun(Job job, Project project, String reason) {
        JobResult.Cause cause = JobResult.Cause.of(JobResult.Cause.Kind.UNAVAILABLE, reason);
        add(JobResult.withoutRun(JobResult.Name.of(job, project), JobResult.Status.FAILED, cause));
    }

    void add(JobResult part) {
        entryOf(part.job()).parts().add(part);
    }

    /** In the order of the plans. */
    public List<JobResult> all() {
        List<JobResult> results = new ArrayList<>();
        for (Entry entry : entriesByName.values()) {
            results.add(entry.parts().stream().reduce(JobResult::and).orElse(JobResult.notRun(entry.job(), List.of())));
        }
        return results;
    }

    private Entry entryOf(JobResult.Name job) {
        // A text is the key, since the first hashCode of a record costs a hook some milliseconds.
        String name = String.join("\n", job.pom(), job.hook().id(), job.id());
        entriesByName.putIfAbsent(name, new Entry(job, new ArrayList<>()));
        return requireNonNull(entriesByName.get(name));
    }
}
