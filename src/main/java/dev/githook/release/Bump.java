package dev.githook.release;

import dev.githook.release.version.Version;

/** The version to release, and why. */
public record Bump(Version version, String reason) {}
