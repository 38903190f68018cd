/** From history to release notes. */
@NullMarked
package dev.githook.release.changelog;

import org.jspecify.annotations.NullMarked;
