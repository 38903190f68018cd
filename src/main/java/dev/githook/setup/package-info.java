/**
 * Adds the plugin to a project: the POM edits of {@code init} and {@code add}, and the import of other tools' settings.
 */
@NullMarked
package dev.githook.setup;

import org.jspecify.annotations.NullMarked;
