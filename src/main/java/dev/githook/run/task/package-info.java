/** Turns jobs into processes, and runs them in order or side by side. */
@NullMarked
package dev.githook.run.task;

import org.jspecify.annotations.NullMarked;
