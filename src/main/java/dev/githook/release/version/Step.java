package dev.githook.release.version;

/** How much a release changes, least first. */
public enum Step {
    NONE,
    PATCH,
    MINOR,
    MAJOR
}
