/** Where built-in jobs get their content, and where their fixes go. */
@NullMarked
package dev.githook.run.input;

import org.jspecify.annotations.NullMarked;
