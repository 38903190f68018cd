/** The sites that host repositories: one type for each, with its links and its API. */
@NullMarked
package dev.githook.release.forge;

import org.jspecify.annotations.NullMarked;
