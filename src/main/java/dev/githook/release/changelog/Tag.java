package dev.githook.release.changelog;

import dev.githook.release.version.Version;

/** A tag that names a release, and the commit that it points to. */
public record Tag(String name, Version version, String commit) {}
