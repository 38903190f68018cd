/** The goals. Each reads its parameters, calls one object and translates errors. */
@NullMarked
package dev.githook.maven;

import org.jspecify.annotations.NullMarked;
