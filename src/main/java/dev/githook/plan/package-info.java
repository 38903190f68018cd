/** The resolved configuration that {@code install} leaves for the hooks, and where it is stored. */
@NullMarked
package dev.githook.plan;

import org.jspecify.annotations.NullMarked;
