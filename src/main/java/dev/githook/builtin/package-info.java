/** The table of built-in jobs, and the checks that need no build plugin. */
@NullMarked
package dev.githook.builtin;

import org.jspecify.annotations.NullMarked;
