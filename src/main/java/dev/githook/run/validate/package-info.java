/** Checks messages on request, and reports the verdicts to people and to machines. */
@NullMarked
package dev.githook.run.validate;

import org.jspecify.annotations.NullMarked;
