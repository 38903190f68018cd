/** The project that hooks are installed for, and the plugin's files in its git directory. */
@NullMarked
package dev.githook.base.project;

import org.jspecify.annotations.NullMarked;
