/** POSIX sh as the plugin uses it: quoting, the bundled scripts, and what differs between platforms. */
@NullMarked
package dev.githook.base.shell;

import org.jspecify.annotations.NullMarked;
