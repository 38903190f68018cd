package dev.githook.base.config;

/**
 * The elements at the top of the plugin's configuration that are the same for all goals. Find the uses of a constant to
 * see where its element is read. {@code GithookMojo} declares each to Maven, and {@code ReferenceTest} checks that the two
 * lists agree.
 */
public enum SharedElement {
    HOOKS("hooks"),
    HOOKS_DIRECTORY("hooksDirectory"),
    COMMIT_MESSAGE("commitMessage"),
    GIT_CONFIG("gitConfig"),
    ON_DRIFT("onDrift"),
    REPLACES("replaces"),
    KEEP_WARM("keepWarm"),
    WIZARD("wizard"),
    CHANGELOG("changelog"),
    BUMPS("bumps");

    private final String tag;

    SharedElement(String tag) {
        this.tag = tag;
    }

    /** Its name in the POM. */
    public String tag() {
        return tag;
    }

    public ConfigElement in(ConfigElement configuration) {
        return configuration.child(tag);
    }
}
