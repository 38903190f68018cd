package dev.githook.builtin.adapter;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Which rules look beyond the file that they check. Those in a {@code TreeWalker} get the syntax tree of one file. Those
 * directly in the {@code Checker} get the list of all files, so each of them must be known.
 */
final class CheckstyleRules extends DefaultHandler {
    /** Rules that check one file at a time. A file in their settings, such as a header, is copied for them. */
    private static final String ON_ONE_FILE =
            "TreeWalker|FileLength|FileTabCharacter|LineLength|LineEnding|NewlineAtEndOfFile"
                    + "|OrderedProperties|UniqueProperties|Header|RegexpHeader|MultiFileRegexpHeader|RegexpMultiline|RegexpSingleline"
                    + "|RegexpOnFilename|SpringHeader|SpringTestFileName|NoHttp|\\w+Filter";

    /**
     * Rules that also need the files that {@link #neighboursOf} selects. {@code SpringChecks} is a set of rules that
     * includes {@code JavadocPackage}.
     */
    private static final String ON_NEIGHBOURS = "JavadocPackage|Translation|SpringChecks";

    private final List<String> unknown = new ArrayList<>();
    private int depth;
    private String currentRule = "";

    private CheckstyleRules() {}

    /** Why these rules must run through Maven. Empty for invalid XML, since the goal's trial gives a better error. */
    static Optional<String> whyMaven(byte[] xml) {
        CheckstyleRules rules = new CheckstyleRules();
        try {
            SAXParserFactory.newDefaultInstance().newSAXParser().parse(new ByteArrayInputStream(xml), rules);
        } catch (IOException | SAXException | ParserConfigurationException e) {
            return Optional.empty();
        }
        return rules.unknown.stream()
                .findFirst()
                .map(name -> "the rule " + name + " may compare the files of a module");
    }

    static boolean looksAtNeighbours(String rule) {
        return rule.matches(ON_NEIGHBOURS);
    }

    /** The description of each file's package, and the other translations of each resource bundle. */
    static Predicate<String> neighboursOf(List<String> paths) {
        Set<String> groups = new HashSet<>();
        for (String path : paths) {
            groups.add(path.endsWith(".java") ? directory(path) : bundle(path));
        }
        return path -> {
            if (path.endsWith("package-info.java") || path.endsWith("package.html")) {
                return groups.contains(directory(path));
            }
            return !path.endsWith(".java") && groups.contains(bundle(path));
        };
    }

    /** The name without its package and its ending {@code Check}. */
    static String shortName(String rule) {
        return rule.substring(rule.lastIndexOf('.') + 1).replaceFirst("Check$", "");
    }

    @Override
    public InputSource resolveEntity(String publicId, String systemId) {
        return new InputSource(new StringReader(""));
    }

    @Override
    public void startElement(String namespace, String localName, String element, Attributes attributes) {
        String name = Objects.toString(attributes.getValue("name"), "");
        depth++;
        // Depth 1 is the Checker, depth 2 a rule directly in it, and depth 3 a property of that rule.
        if (depth == 2) {
            currentRule = name;
            if (element.equals("module") && !shortName(name).matches(ON_ONE_FILE + "|" + ON_NEIGHBOURS)) {
                unknown.add(name);
            }
        }
        // The result file names a rule that has an id by that id. We would not recognize the rule there, and so could
        // not tell its findings in a neighbour from the neighbour's old violations.
        if (depth == 3
                && element.equals("property")
                && name.equals("id")
                && looksAtNeighbours(shortName(currentRule))) {
            unknown.add(currentRule);
        }
    }

    @Override
    public void endElement(String namespace, String localName, String element) {
        depth--;
    }

    private static String directory(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    /** The path without a language: the same for {@code messages.properties} and {@code messages_de.properties}. */
    private static String bundle(String path) {
        int start = path.lastIndexOf('/') + 1;
        int dot = Math.max(start, path.lastIndexOf('.'));
        int underscore = path.indexOf('_', start);
        return path.substring(0, underscore >= 0 && underscore < dot ? underscore : dot) + path.substring(dot);
    }
}
