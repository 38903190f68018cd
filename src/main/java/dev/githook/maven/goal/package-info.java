/** The Maven goals. Each one is its parameters and a few calls. */
@NullMarked
package dev.githook.maven.goal;

import org.jspecify.annotations.NullMarked;
