/** Versions, POM edits, the release's commits and tag, and the forges. */
@NullMarked
package dev.githook.release;

import org.jspecify.annotations.NullMarked;
