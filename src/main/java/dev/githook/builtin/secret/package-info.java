/** Finds private keys, tokens and passwords. */
@NullMarked
package dev.githook.builtin.secret;

import org.jspecify.annotations.NullMarked;
