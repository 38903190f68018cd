/** Compares what the built-in jobs do with what the project's real goals do. */
@NullMarked
package dev.githook.maven.compare;

import org.jspecify.annotations.NullMarked;
