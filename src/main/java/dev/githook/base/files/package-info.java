/** Writing files so that a crash or a second process cannot leave them half done. */
@NullMarked
package dev.githook.base.files;

import org.jspecify.annotations.NullMarked;
