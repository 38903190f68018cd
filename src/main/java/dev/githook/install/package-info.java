/** Makes the hooks directory match the plans: scripts, markers, backups, chaining and git settings. */
@NullMarked
package dev.githook.install;

import org.jspecify.annotations.NullMarked;
