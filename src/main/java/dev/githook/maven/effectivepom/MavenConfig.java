package dev.githook.maven.effectivepom;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.config.Setting;
import dev.githook.text.Lines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The options that a project gives every build, in {@code .mvn/maven.config} and {@code .mvn/jvm.config}.
 *
 * @param base the directory that has {@code .mvn}, or would have it
 * @param profiles the ids, with "!" before those that are switched off
 * @param jvmOptions those that can change what a goal does. Maven makes system properties of its own -D options too.
 */
record MavenConfig(Path base, List<Setting> properties, List<String> profiles, List<String> jvmOptions) {
    private static final Pattern OPTION =
            Pattern.compile("(?<!\\S)(?:(-D|--define)|-P|--activate-profiles)[\\s=]*(\\S+)(?=(.*))");
    private static final Pattern JVM_OPTION =
            Pattern.compile("(?<!\\S)(?:(?:-D|-Xss|--enable-preview)\\S*|--add-(?:opens|exports|modules)[\\s=]+\\S+)");

    /** {@code inBuild} are the user properties of the present build, which tell how this Maven splits a line. */
    static MavenConfig around(Path directory, Properties inBuild) throws IOException {
        Path base = Stream.iterate(directory, Objects::nonNull, Path::getParent)
                .filter(above -> Files.isDirectory(above.resolve(".mvn")))
                .findFirst()
                .orElse(directory);
        MavenConfig config = new MavenConfig(base, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        JVM_OPTION
                .matcher(text(config.files().get(1)))
                .results()
                .forEach(option -> config.jvmOptions.add(option.group().replaceFirst("[\\s]+", "=")));
        for (Matcher option = OPTION.matcher(text(config.files().get(0))); option.find(); ) {
            if (option.group(1) == null) {
                config.profiles.addAll(Lines.items(option.group(2)));
            } else {
                Setting wholeLine = config.property(option.group(2) + option.group(3));
                Setting property = wholeLine.value().equals(inBuild.getProperty(wholeLine.name()))
                        ? wholeLine
                        : config.property(option.group(2));
                config.properties.add(property);
                config.jvmOptions.add("-D" + property.name() + "=" + property.value());
            }
        }
        // No goal gets a path into the work tree.
        config.jvmOptions.removeIf(option -> option.contains(base.toString()));
        return config;
    }

    /** Whether {@code jvm.config} sets this system property. */
    boolean givesTheJvm(String property) throws IOException {
        return Pattern.compile("-D" + Pattern.quote(property) + "(?![^=\\s])")
                .matcher(text(files().get(1)))
                .find();
    }

    List<Path> files() {
        return List.of(base.resolve(".mvn/maven.config"), base.resolve(".mvn/jvm.config"));
    }

    private Setting property(String text) {
        String plain = text.strip()
                .replaceAll("^\"(.*)\"$", "$1")
                .replace("${session.rootDirectory}", base.toString())
                .replace("${session.topDirectory}", base.toString());
        return Setting.parse(List.of(plain.contains("=") ? plain : plain + "=true"))
                .get(0);
    }

    private static String text(Path file) throws IOException {
        return Files.isRegularFile(file)
                ? new String(Files.readAllBytes(file), UTF_8).replaceAll("(?m)^\\s*#.*", "")
                : "";
    }
}
