/** Shows jobs the staged content and takes their fixes into the commit, without ever losing an edit. */
@NullMarked
package dev.githook.run.staged;

import org.jspecify.annotations.NullMarked;
