/** Brings the plugin into a project: the POM edits of {@code init} and {@code add}, and what they notice on the way. */
@NullMarked
package dev.githook.setup;

import org.jspecify.annotations.NullMarked;
