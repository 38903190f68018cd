/** Finds private keys, tokens and passwords. */
@NullMarked
package dev.githook.check.secret;

import org.jspecify.annotations.NullMarked;
