package dev.githook.base.project;

import dev.githook.text.Lines;
import java.util.List;

/** The names of a copy of this plugin that a team has committed to its repository with {@code githook:vendor}. */
public final class VendoredPlugin {
    /** The Maven repository, relative to the directory that has {@code .mvn}. */
    public static final String REPOSITORY = ".mvn/githook/repository";

    /** The directory that has one directory for each version. */
    public static final String VERSIONS = REPOSITORY + "/dev/githook/githook-maven-plugin";

    /** How many hexadecimal digits of the jar's hash a version ends with. */
    public static final int HASH_LENGTH = 12;

    private VendoredPlugin() {}

    public static boolean isVendoredVersion(String version) {
        return version.matches("[^/]+-[0-9a-f]{" + HASH_LENGTH + "}");
    }

    /** The files of one version, relative to its directory: the jar, the POM, and the checksum of each. */
    public static List<String> fileNames(String version) {
        return List.of(jarName(version), jarName(version) + ".sha1", pomName(version), pomName(version) + ".sha1");
    }

    public static String jarName(String version) {
        return "githook-maven-plugin-" + version + ".jar";
    }

    public static String pomName(String version) {
        return "githook-maven-plugin-" + version + ".pom";
    }

    /** Whether a path from git is one of those files. Any other file in that directory is not. */
    public static boolean isVendoredFile(String path) {
        int start = path.indexOf(VERSIONS + "/");
        if (start < 0) {
            return false;
        }
        List<String> steps = Lines.split(path.substring(start + VERSIONS.length() + 1), '/');
        return steps.size() == 2
                && isVendoredVersion(steps.get(0))
                && fileNames(steps.get(0)).contains(steps.get(1));
    }
}
