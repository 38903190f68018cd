/** The JVM that runs a build plugin's own goal. Its class path has that plugin and Maven's API. */
@NullMarked
package dev.githook.builtin.worker;

import org.jspecify.annotations.NullMarked;
