/** The interactive commit. It asks, and leaves every verdict to the validator. */
@NullMarked
package dev.githook.wizard;

import org.jspecify.annotations.NullMarked;
