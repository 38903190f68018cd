package dev.githook.maven.compare;

/** How many of a module's files a comparison uses. */
public enum SampleSize {
    /** A few files of each of the most common kinds. */
    FEW_FILES,
    ALL_FILES
}
