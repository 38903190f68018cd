package dev.githook.run.task;

/** How one run of a task ended, and what the {@link Scheduler} does next. */
record TaskEnd(JobResult result, JobPolicy.Next next) {}
