/** A release: its version, its edits to files, its commits and tag, and its page on a forge. */
@NullMarked
package dev.githook.release;

import org.jspecify.annotations.NullMarked;
