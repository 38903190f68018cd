/** Runs the formatters and linters that the project's build has, on copies of files and without Maven. */
@NullMarked
package dev.githook.builtin.buildplugin;

import org.jspecify.annotations.NullMarked;
