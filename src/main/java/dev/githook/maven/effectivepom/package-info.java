/** Reads the settings of the project's formatters and linters from Maven's model. */
@NullMarked
package dev.githook.maven.effectivepom;

import org.jspecify.annotations.NullMarked;
