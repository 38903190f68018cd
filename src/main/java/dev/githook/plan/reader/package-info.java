/** Reads the plugin's configuration into a plan. */
@NullMarked
package dev.githook.plan.reader;

import org.jspecify.annotations.NullMarked;
