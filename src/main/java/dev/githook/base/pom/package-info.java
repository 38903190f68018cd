/** Edits XML files so that every byte outside the edit stays as it is. */
@NullMarked
package dev.githook.base.pom;

import org.jspecify.annotations.NullMarked;
