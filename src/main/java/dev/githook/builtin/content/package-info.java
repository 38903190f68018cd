/** Built-in jobs as functions of content: a path and bytes go in, and new bytes or findings come out. */
@NullMarked
package dev.githook.builtin.content;

import org.jspecify.annotations.NullMarked;
