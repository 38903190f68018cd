/** Versions in the schemes that Java projects use. */
@NullMarked
package dev.githook.release.version;

import org.jspecify.annotations.NullMarked;
