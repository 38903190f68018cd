/** Syntax checks that need a library. A hook loads them in a class loader of their own. */
@NullMarked
package dev.githook.base.syntax;

import org.jspecify.annotations.NullMarked;
