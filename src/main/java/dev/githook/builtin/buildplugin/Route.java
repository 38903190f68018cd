package dev.githook.builtin.buildplugin;

/** How a hook runs a build plugin's goal: directly in a worker JVM, or by starting Maven. */
public sealed interface Route {
    Route DIRECT = new Direct();

    /** The value of {@code why-maven} in a settings file. */
    String storedText();

    /** The opposite of {@link #storedText}. */
    static Route parse(String storedText) {
        if (storedText.isEmpty()) {
            return DIRECT;
        }
        return new ThroughMaven(storedText);
    }

    /** The goal runs without Maven. */
    record Direct() implements Route {
        @Override
        public String storedText() {
            return "";
        }
    }

    /**
     * Only Maven gives the same result as the build.
     *
     * @param reason tells the user why; it must not be empty, because an empty text is read back as {@link Direct}
     */
    record ThroughMaven(String reason) implements Route {
        @Override
        public String storedText() {
            return reason;
        }
    }
}
