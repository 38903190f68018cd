/** The git executable, and the few questions that every other package asks of it. */
@NullMarked
package dev.githook.git;

import org.jspecify.annotations.NullMarked;
