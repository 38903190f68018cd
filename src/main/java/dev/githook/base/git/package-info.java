/** The git executable, and the few questions that every other package asks of it. */
@NullMarked
package dev.githook.base.git;

import org.jspecify.annotations.NullMarked;
