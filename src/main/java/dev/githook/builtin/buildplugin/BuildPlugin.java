package dev.githook.builtin.buildplugin;

import java.util.List;
import java.util.stream.Stream;

/** The Maven plugins that a built-in job can run without Maven. */
public enum BuildPlugin {
    SPOTLESS("spotless", "com.diffplug.spotless:spotless-maven-plugin", "apply", "check"),
    SPRING_JAVAFORMAT("spring-javaformat", "io.spring.javaformat:spring-javaformat-maven-plugin", "apply", "validate"),
    FMT("fmt", "com.spotify.fmt:fmt-maven-plugin", "format", "check"),
    COVEO_FMT("fmt", "com.coveo:fmt-maven-plugin", "format", "check"),
    FORMATTER("formatter", "net.revelc.code.formatter:formatter-maven-plugin", "format", "validate"),
    IMPSORT("formatter", "net.revelc.code:impsort-maven-plugin", "sort", "check"),
    CHECKSTYLE("checkstyle", "org.apache.maven.plugins:maven-checkstyle-plugin", "check", "check");

    private final String job;
    private final String key;
    private final String goal;
    private final String checkGoal;

    BuildPlugin(String job, String key, String goal, String checkGoal) {
        this.job = job;
        this.key = key;
        this.goal = goal;
        this.checkGoal = checkGoal;
    }

    /** The plugins of a built-in job, in the order in which they run. */
    public static List<BuildPlugin> ofJob(String job) {
        return Stream.of(values()).filter(plugin -> plugin.job.equals(job)).toList();
    }

    public static boolean isKnown(String key) {
        for (BuildPlugin plugin : values()) {
            if (plugin.key.equals(key)) {
                return true;
            }
        }
        return false;
    }

    /** The id of the built-in job that runs it. */
    public String job() {
        return job;
    }

    /** {@code groupId:artifactId} */
    public String key() {
        return key;
    }

    /** The goal whose result the job gives. */
    public String goal() {
        return goal;
    }

    /** Whether its goal changes files, and cannot be told which. */
    public boolean rewritesWholeModule() {
        return this != SPOTLESS && this != CHECKSTYLE;
    }

    /** Whether an execution with these goals has settings for the job. */
    public boolean isRunBy(List<String> goals) {
        return goals.contains(goal) || goals.contains(checkGoal);
    }
}
