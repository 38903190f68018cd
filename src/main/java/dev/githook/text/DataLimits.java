package dev.githook.text;

/**
 * The limits for XML, JSON, YAML and JavaScript data. They are far above real files, and keep a hostile one from using
 * up the stack or the memory.
 */
public final class DataLimits {
    public static final int DEEPEST = 250;
    public static final int MOST_ALIASES = 10_000;
    public static final String TOO_DEEP = "it is nested more than " + DEEPEST + " levels deep";

    private DataLimits() {}
}
