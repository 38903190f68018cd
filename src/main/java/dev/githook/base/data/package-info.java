/** Reads other tools' configuration files: JSON, YAML, and plain data in JavaScript. */
@NullMarked
package dev.githook.base.data;

import org.jspecify.annotations.NullMarked;
