/** The interactive commit. It asks, and leaves every verdict to the validator. */
@NullMarked
package dev.githook.run.wizard;

import org.jspecify.annotations.NullMarked;
