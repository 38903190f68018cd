/** Syntax checks that need a library. A hook loads them in a class loader of their own. */
@NullMarked
package dev.githook.check.parser;

import org.jspecify.annotations.NullMarked;
