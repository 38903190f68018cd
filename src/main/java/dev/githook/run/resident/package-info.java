/** The JVM that {@code keepWarm} leaves in the background to run hooks, and its talk with {@code resident.sh}. */
@NullMarked
package dev.githook.run.resident;

import org.jspecify.annotations.NullMarked;
