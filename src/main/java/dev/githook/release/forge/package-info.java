/** Creates a release on GitHub or GitLab. */
@NullMarked
package dev.githook.release.forge;

import org.jspecify.annotations.NullMarked;
