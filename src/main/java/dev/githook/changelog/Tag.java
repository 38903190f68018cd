package dev.githook.changelog;

import dev.githook.version.Version;

/** A tag that names a release, and the commit that it points to. */
public record Tag(String name, Version version, String commit) {}
