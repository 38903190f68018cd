/** The one commit-message parser, with its rules and presets. Pure: no files, processes or terminal. */
@NullMarked
package dev.githook.message;

import org.jspecify.annotations.NullMarked;
