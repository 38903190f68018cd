package dev.githook.setup;

import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Which executions of other Maven plugins set up git hooks. */
public final class HookPlugins {
    private HookPlugins() {}

    /** A quick test by the plugin's name alone. If it is false, {@link #installs} is false too. */
    public static boolean mayInstall(String artifactId) {
        return isHookPlugin(artifactId)
                || artifactId.equals("exec-maven-plugin")
                || artifactId.equals("maven-antrun-plugin")
                || artifactId.equals("maven-resources-plugin");
    }

    /** {@code settings} is the execution's configuration as any text. */
    public static boolean installs(String artifactId, List<String> goals, String settings) {
        String text = settings.toLowerCase(Locale.ROOT).replace('\\', '/');
        boolean mentionsHooks = text.contains("core.hookspath") || text.contains(".git/hooks");
        boolean runsInstallGoal = isHookPlugin(artifactId)
                && !Collections.disjoint(goals, List.of("install", "install-hooks", "git-hooks"));
        return mayInstall(artifactId) && (mentionsHooks || runsInstallGoal);
    }

    private static boolean isHookPlugin(String artifactId) {
        return (artifactId.contains("hook") && artifactId.startsWith("git"))
                || artifactId.contains("git-code-format")
                || artifactId.equals("pre-commit-maven-plugin");
    }
}
