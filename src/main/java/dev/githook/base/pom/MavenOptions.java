package dev.githook.base.pom;

import dev.githook.base.config.Setting;
import dev.githook.text.Lines;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The text of a project's {@code .mvn/maven.config}, which gives options to every build. */
public record MavenOptions(String text) {
    public static final String FILE = ".mvn/maven.config";

    /** A comment line, or an option such as {@code -Da=1}, {@code --define a=1} or {@code --activate-profiles one,two}. */
    private static final Pattern COMMENT_OR_OPTION = Pattern.compile("(?m)^[ \\t]*#.*"
            + "|(?<!\\S)\"?(?:(?<define>-D|--define)|-P|--activate-profiles)[\\s=]*"
            + "\"?(?<word>\\S+?)\"?(?!\\S)(?=(?<restOfLine>.*))");

    /**
     * An option that sets a property.
     *
     * @param word such as "a=1"
     * @param end the index after the word
     * @param restOfLine some versions of Maven take it for a part of the value
     */
    public record Definition(String word, int end, String restOfLine) {
        public Setting property() {
            return propertyOf(word);
        }

        public Setting propertyUpToEndOfLine() {
            return propertyOf((word + restOfLine).strip().replaceFirst("^([^\"]*)\"$", "$1"));
        }

        private static Setting propertyOf(String pair) {
            return Setting.parse(List.of(pair.contains("=") ? pair : pair + "=true"))
                    .get(0);
        }
    }

    /** The directory whose {@code .mvn} Maven uses: the nearest that has one, or else this directory itself. */
    public static Path baseOf(Path directory) {
        return Stream.iterate(directory, Objects::nonNull, Path::getParent)
                .filter(above -> Files.isDirectory(above.resolve(".mvn")))
                .findFirst()
                .orElse(directory);
    }

    public List<Definition> definitions() {
        List<Definition> definitions = new ArrayList<>();
        Matcher option = COMMENT_OR_OPTION.matcher(text);
        while (option.find()) {
            if (option.group("define") != null) {
                definitions.add(new Definition(option.group("word"), option.end("word"), option.group("restOfLine")));
            }
        }
        return definitions;
    }

    /** The ids, with "!" before those that are switched off. */
    public List<String> profiles() {
        List<String> profiles = new ArrayList<>();
        Matcher option = COMMENT_OR_OPTION.matcher(text);
        while (option.find()) {
            if (option.group("word") != null && option.group("define") == null) {
                profiles.addAll(Lines.items(option.group("word")));
            }
        }
        return profiles;
    }

    /** The value of a property that has no space in it, such as a version. */
    public Optional<String> valueOf(String name) {
        List<Setting> properties =
                definitions().stream().map(Definition::property).toList();
        return Setting.all(properties, name).stream().reduce((earlier, later) -> later);
    }

    /** These options with another value wherever they set the property. All other text stays. */
    public MavenOptions with(Setting property) {
        StringBuilder edited = new StringBuilder();
        int copied = 0;
        for (Definition definition : definitions()) {
            if (definition.property().name().equals(property.name())) {
                edited.append(text, copied, definition.end() - definition.word().length());
                edited.append(property.name()).append('=').append(property.value());
                copied = definition.end();
            }
        }
        return new MavenOptions(edited + text.substring(copied));
    }
}
