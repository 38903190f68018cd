/** Edits XML files so that every byte outside the edit stays as it is. */
@NullMarked
package dev.githook.pom;

import org.jspecify.annotations.NullMarked;
