/** Built-in jobs as functions of content: a path and bytes go in, and new bytes or findings come out. */
@NullMarked
package dev.githook.content;

import org.jspecify.annotations.NullMarked;
