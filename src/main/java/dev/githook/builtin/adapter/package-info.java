/** One class for each Maven plugin that a built-in job can run without Maven. */
@NullMarked
package dev.githook.builtin.adapter;

import org.jspecify.annotations.NullMarked;
