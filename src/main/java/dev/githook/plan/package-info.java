/** The resolved configuration that {@code install} leaves for the hooks, and its file format. */
@NullMarked
package dev.githook.plan;

import org.jspecify.annotations.NullMarked;
