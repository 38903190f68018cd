/** Turns the plugin's {@code <configuration>} into typed, checked values. */
@NullMarked
package dev.githook.maven.config;

import org.jspecify.annotations.NullMarked;
