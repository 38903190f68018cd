/** Applies the message rules to files, stored commits and pushes. */
@NullMarked
package dev.githook.run.commits;

import org.jspecify.annotations.NullMarked;
