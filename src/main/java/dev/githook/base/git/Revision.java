package dev.githook.base.git;

/**
 * Where a version of a file is: in a commit, or in the index.
 *
 * @param name as git takes it before {@code :path}: the id of a commit, or {@code :0} for the index
 */
public record Revision(String name) {
    /** What is not committed yet. A file that is read from the work tree has this revision too. */
    public static final Revision INDEX = new Revision(":0");

    public static Revision ofCommit(String id) {
        return new Revision(id);
    }

    public boolean isIndex() {
        return name.equals(INDEX.name);
    }

    public boolean isCommit() {
        return !isIndex();
    }
}
