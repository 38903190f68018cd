/** The parts of {@code init} that need Maven: they try the build's formatters and linters. */
@NullMarked
package dev.githook.maven.init;

import org.jspecify.annotations.NullMarked;
