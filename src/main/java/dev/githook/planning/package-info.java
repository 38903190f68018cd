/** Reads the plugin's configuration into a plan. */
@NullMarked
package dev.githook.planning;

import org.jspecify.annotations.NullMarked;
