package dev.githook.release;

import dev.githook.release.version.Version;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.util.Locale;
import java.util.Set;

/** The version to release, and why. */
public record Bump(Version version, String reason) {
    /** What the user asked for; each may be empty. */
    public record Wish(String releaseAs, String prerelease) {
        public Wish {
            if (!prerelease.matches("([A-Za-z][0-9A-Za-z-]*)?")
                    || Set.of("true", "snapshot").contains(prerelease.toLowerCase(Locale.ROOT))) {
                throw new UserError(
                        "githook.prerelease takes a label such as beta or rc, not " + Printable.quoted(prerelease));
            }
        }
    }
}
