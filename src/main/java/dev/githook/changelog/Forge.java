package dev.githook.changelog;

import dev.githook.text.EnumNames;
import java.util.stream.Stream;

/** The kinds of site that host repositories. Each has its own addresses. */
public enum Forge {
    GITHUB,
    GITLAB,
    BITBUCKET,
    AZURE,
    /** Unknown by its name. It gets GitHub's addresses, which GitLab, Gitea and Forgejo understand too. */
    OTHER;

    static Forge guess(String host, String path) {
        if (host.endsWith("dev.azure.com") || host.endsWith(".visualstudio.com") || path.contains("/_git/")) {
            return AZURE;
        }
        return Stream.of(GITHUB, GITLAB, BITBUCKET)
                .filter(forge -> host.contains(EnumNames.of(forge)))
                .findFirst()
                .orElse(host.endsWith(".ghe.com") ? GITHUB : OTHER);
    }
}
