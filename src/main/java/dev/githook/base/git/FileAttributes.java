package dev.githook.base.git;

/**
 * The attributes by which a file can differ from its blob in more than its line ends.
 *
 * @param isFiltered whether it has a filter that is defined here
 * @param encoding its {@code working-tree-encoding}; empty if it has none
 */
public record FileAttributes(boolean isFiltered, boolean isInLfs, String encoding) {
    public static final FileAttributes NONE = new FileAttributes(false, false, "");

    public boolean changeText() {
        return isFiltered || !encoding.isEmpty();
    }
}
