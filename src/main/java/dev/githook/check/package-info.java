/** The table of built-in jobs, and the checks that need no build plugin. */
@NullMarked
package dev.githook.check;

import org.jspecify.annotations.NullMarked;
