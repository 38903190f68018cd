/** Applies the message rules to files, stored commits and pushes. */
@NullMarked
package dev.githook.run.check;

import org.jspecify.annotations.NullMarked;
