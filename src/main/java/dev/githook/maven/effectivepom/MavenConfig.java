package dev.githook.maven.effectivepom;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.config.Setting;
import dev.githook.base.pom.MavenOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The options that a project gives every build, in {@code .mvn/maven.config} and {@code .mvn/jvm.config}.
 *
 * @param base the directory that has {@code .mvn}, or would have it
 * @param profiles the ids, with "!" before those that are switched off
 * @param jvmOptions those that can change what a goal does. Maven makes system properties of its own -D options too.
 */
record MavenConfig(Path base, List<Setting> properties, List<String> profiles, List<String> jvmOptions) {

    /** An option that a worker's JVM needs too, such as {@code -Xss4m} or {@code --add-opens a/b=ALL-UNNAMED}. */
    private static final Pattern JVM_OPTION =
            Pattern.compile("(?<!\\S)(?:(?:-D|-Xss|--enable-preview)\\S*|--add-(?:opens|exports|modules)[\\s=]+\\S+)");

    /** {@code inBuild} are the user properties of the present build, which tell how this Maven splits a line. */
    static MavenConfig around(Path directory, Properties inBuild) throws IOException {
        Path base = MavenOptions.baseOf(directory);
        MavenConfig config = new MavenConfig(base, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        config.readJvmConfig();
        config.readMavenConfig(inBuild);
        // A goal must work on the copy of the work tree, so it gets no option with a path into the real one.
        config.jvmOptions.removeIf(option -> option.contains(base.toString()));
        return config;
    }

    private void readJvmConfig() throws IOException {
        Matcher option = JVM_OPTION.matcher(text(jvmConfigFile()));
        while (option.find()) {
            jvmOptions.add(option.group().replaceFirst("[\\s]+", "="));
        }
    }

    private void readMavenConfig(Properties inBuild) throws IOException {
        MavenOptions options = new MavenOptions(text(mavenConfigFile()));
        profiles.addAll(options.profiles());
        for (MavenOptions.Definition definition : options.definitions()) {
            // Some versions of Maven read a whole line as one argument, and others split it at spaces.
            Setting property = withDirectories(definition.propertyUpToEndOfLine());
            boolean mavenReadsWholeLine = property.value().equals(inBuild.getProperty(property.name()));
            if (!mavenReadsWholeLine) {
                property = withDirectories(definition.property());
            }
            properties.add(property);
            jvmOptions.add("-D" + property.name() + "=" + property.value());
        }
    }

    /** Whether {@code jvm.config} sets this system property. */
    boolean givesTheJvm(String property) throws IOException {
        return Pattern.compile("-D" + Pattern.quote(property) + "(?![^=\\s])")
                .matcher(text(jvmConfigFile()))
                .find();
    }

    List<Path> files() {
        return List.of(mavenConfigFile(), jvmConfigFile());
    }

    private Path mavenConfigFile() {
        return base.resolve(MavenOptions.FILE);
    }

    private Path jvmConfigFile() {
        return base.resolve(".mvn/jvm.config");
    }

    private Setting withDirectories(Setting property) {
        String value = property.value()
                .replace("${session.rootDirectory}", base.toString())
                .replace("${session.topDirectory}", base.toString());
        return new Setting(property.name(), value);
    }

    /** The file's text without its comment lines. A missing file counts as an empty one. */
    private static String text(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        return new String(Files.readAllBytes(file), UTF_8).replaceAll("(?m)^\\s*#.*", "");
    }
}
