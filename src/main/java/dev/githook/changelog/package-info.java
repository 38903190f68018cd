/** From history to release notes. */
@NullMarked
package dev.githook.changelog;

import org.jspecify.annotations.NullMarked;
