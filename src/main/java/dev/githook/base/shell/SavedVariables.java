package dev.githook.base.shell;

import java.util.List;
import java.util.Map;

/** Variables that a JVM of ours runs without, set aside under a prefix so that what it starts can have them back. */
public final class SavedVariables {
    /** The variables from which every JVM takes options. */
    public static final List<String> JVM_OPTIONS = List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    /** {@code launch.sh} uses it too. */
    private static final String PREFIX = "GITHOOK_SAVED_";

    private SavedVariables() {}

    public static void save(Map<String, String> environment, String name) {
        environment.put(PREFIX + name, environment.getOrDefault(name, ""));
    }

    public static void restore(Map<String, String> environment) {
        for (String name : List.copyOf(environment.keySet())) {
            if (name.startsWith(PREFIX)) {
                String value = environment.remove(name);
                if (value == null || value.isEmpty()) {
                    environment.remove(name.substring(PREFIX.length()));
                } else {
                    environment.put(name.substring(PREFIX.length()), value);
                }
            }
        }
    }
}
