/** What users read: errors, safe printing, spelling hints. Pure. */
@NullMarked
package dev.githook.text;

import org.jspecify.annotations.NullMarked;
