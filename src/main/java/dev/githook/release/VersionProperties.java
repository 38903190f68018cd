package dev.githook.release;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.base.config.Setting;
import dev.githook.base.files.FileContent;
import dev.githook.base.pom.Element;
import dev.githook.base.pom.MavenOptions;
import dev.githook.base.pom.XmlFile;
import dev.githook.release.version.Version;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The properties of a reactor's POMs and of {@code .mvn/maven.config}, through which a version may be given. */
record VersionProperties(List<XmlFile> poms, Optional<FileContent> mavenConfig) {
    private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");

    /** A property may refer to another one. This limit ends a cycle of them. */
    private static final int MAX_NESTING = 10;

    /** The edits that give expressions new values. */
    static final class Edits {
        final Map<Path, List<XmlFile.Change>> byPom = new HashMap<>();
        final List<Setting> inMavenConfig = new ArrayList<>();

        void set(XmlFile pom, Element element, String text) {
            byPom.computeIfAbsent(pom.path(), path -> new ArrayList<>()).add(new XmlFile.Change(element, text));
        }
    }

    private record Definition(XmlFile pom, Element element) {}

    /** The text with the values of its properties, as far as they are defined here. */
    String resolve(String text, XmlFile pom) {
        String resolved = text;
        for (int depth = 0; depth < MAX_NESTING; depth++) {
            resolved = PROPERTY.matcher(resolved)
                    .replaceAll(found -> Matcher.quoteReplacement(valueOf(found.group(1), pom)));
        }
        return resolved;
    }

    /** As in Maven, {@code .mvn/maven.config} wins over the POMs. An unknown property stays as it is written. */
    private String valueOf(String name, XmlFile pom) {
        Optional<String> configured = inMavenConfig(name);
        if (configured.isPresent()) {
            return configured.get();
        }
        Optional<Definition> definition = definition(name, pom);
        if (definition.isPresent()) {
            return definition.get().element().text();
        }
        return mayBeUndefined(name) ? "" : "${" + name + "}";
    }

    /** Makes an element stand for a value: by setting its text, or else the properties that it names. */
    void assign(XmlFile pom, Element element, String value, Edits edits) {
        assign(pom, new Definition(pom, element), value, edits, 0);
    }

    private void assign(XmlFile usingPom, Definition holder, String value, Edits edits, int depth) {
        String template = holder.element().text();
        List<String> names = PROPERTY.matcher(template)
                .results()
                .map(found -> found.group(1))
                .toList();
        if (names.isEmpty()) {
            edits.set(holder.pom(), holder.element(), value);
            return;
        }
        if (template.endsWith(Version.SNAPSHOT) && !value.endsWith(Version.SNAPSHOT)) {
            template = template.substring(0, template.length() - Version.SNAPSHOT.length());
            edits.set(holder.pom(), holder.element(), template);
        }
        Matcher parts = patternFor(template, usingPom).matcher(value);
        if (depth > MAX_NESTING || !parts.matches()) {
            throw new UserError("the version in " + holder.pom().path() + " is written as " + Printable.quoted(template)
                    + ", and no value of a property turns that into " + value
                    + ". Write a plain version there, or ${revision}");
        }
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            Optional<Definition> definition = definition(name, usingPom);
            String part = parts.group(i + 1);
            if (inMavenConfig(name).isPresent()) {
                edits.inMavenConfig.add(new Setting(name, part));
            } else if (definition.isEmpty() && !mayBeUndefined(name)) {
                throw new UserError(
                        "${" + name
                                + "} is defined in no POM of the reactor and not in .mvn/maven.config, so a release cannot set it; define it there");
            }
            definition.ifPresent(found -> assign(usingPom, found, part, edits, depth + 1));
        }
    }

    /**
     * A pattern that splits a version among the properties of a template, with one group for each property. For
     * <code>${revision}${changelist}</code>, it splits {@code 1.2.0-SNAPSHOT} into {@code 1.2.0} and {@code -SNAPSHOT}.
     */
    private Pattern patternFor(String template, XmlFile pom) {
        StringBuilder regex = new StringBuilder();
        Matcher property = PROPERTY.matcher(template);
        int end = 0;
        while (property.find()) {
            regex.append(Pattern.quote(template.substring(end, property.start())));
            regex.append(groupFor(property, template, pom));
            end = property.end();
        }
        return Pattern.compile(regex + Pattern.quote(template.substring(end)));
    }

    /** A property that holds the SNAPSHOT suffix must not get a part of the number, so its group is narrower. */
    private String groupFor(MatchResult property, String template, XmlFile pom) {
        String name = property.group(1);
        boolean isWholeTemplate = property.group().equals(template);
        boolean holdsSuffix = name.equals("changelist")
                || (property.start() > 0 && isEmptyOrSnapshotSuffix(resolve(property.group(), pom)));
        if (name.equals("sha1")) {
            return "()"; // It is left empty.
        }
        if (holdsSuffix && !isWholeTemplate) {
            return "((?:-SNAPSHOT)?)";
        }
        return "(.+?|)"; // As little text as possible, and none only if nothing else fits.
    }

    private static boolean isEmptyOrSnapshotSuffix(String text) {
        return text.isEmpty() || text.equals(Version.SNAPSHOT);
    }

    Optional<FileContent> mavenConfigAfter(Edits edits) {
        return mavenConfig.map(config -> {
            MavenOptions options = optionsIn(config);
            for (Setting property : edits.inMavenConfig) {
                options = options.with(property);
            }
            return new FileContent(config.file(), options.text().getBytes(ISO_8859_1));
        });
    }

    /** The nearest definition, in the POM or in one of its parents. */
    private Optional<Definition> definition(String name, XmlFile pom) {
        return definition(name, pom, poms.size() - 1);
    }

    /** {@code parentsLeft} ends the search if the parents form a cycle. */
    private Optional<Definition> definition(String name, XmlFile pom, int parentsLeft) {
        for (String path : List.of("properties/", "profiles/profile/properties/")) {
            Optional<Element> element = pom.root().find(path + name);
            if (element.isPresent()) {
                return Optional.of(new Definition(pom, element.get()));
            }
        }
        if (parentsLeft <= 0) {
            return Optional.empty();
        }
        return ReleasedModules.parentOf(pom, poms).flatMap(parent -> definition(name, parent, parentsLeft - 1));
    }

    private Optional<String> inMavenConfig(String name) {
        return mavenConfig.flatMap(config -> optionsIn(config).valueOf(name));
    }

    /** With one character for each byte, so that the rest of the file is written back as it was. */
    private static MavenOptions optionsIn(FileContent config) {
        return new MavenOptions(new String(config.bytes(), ISO_8859_1));
    }

    /** These two of Maven's CI-friendly properties are often set only in CI. Without a definition they count as empty. */
    private static boolean mayBeUndefined(String name) {
        return name.equals("sha1") || name.equals("changelist");
    }
}
