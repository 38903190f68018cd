/** What happens when git calls a hook. It runs on a bare JVM, so it uses the JDK alone. */
@NullMarked
package dev.githook.run;

import org.jspecify.annotations.NullMarked;
