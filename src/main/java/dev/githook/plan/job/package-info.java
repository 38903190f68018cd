/** Hooks and their jobs: each field and each kind of job, from the POM to a command. */
@NullMarked
package dev.githook.plan.job;

import org.jspecify.annotations.NullMarked;
