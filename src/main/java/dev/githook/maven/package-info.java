/** Everything that needs Maven's API: the build, its projects, the resolver and the settings. */
@NullMarked
package dev.githook.maven;

import org.jspecify.annotations.NullMarked;
