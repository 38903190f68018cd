/** Turns jobs into processes, and runs them in order or side by side. */
@NullMarked
package dev.githook.run.job;

import org.jspecify.annotations.NullMarked;
