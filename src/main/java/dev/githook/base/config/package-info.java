/** The plugin's configuration as a tree that can say where an error is. */
@NullMarked
package dev.githook.base.config;

import org.jspecify.annotations.NullMarked;
