package dev.githook.builtin.adapter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.base.files.Disk;
import dev.githook.builtin.buildplugin.GoalRuns;
import dev.githook.builtin.buildplugin.ModuleCopy;
import dev.githook.builtin.buildplugin.ModuleGoal;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.text.Lines;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the violations that count from the result file of Checkstyle's goal. */
final class CheckstyleResult extends DefaultHandler {
    private static final String CHECKS = "com.puppycrawl.tools.checkstyle.checks";
    private static final List<String> SEVERITIES = List.of("error", "warning", "info");

    private final ModuleGoal goal;
    private final ModuleCopy copy;
    private final List<String> paths;
    private final List<GoalRuns.Violation> violations = new ArrayList<>();
    private String file = "";

    private CheckstyleResult(ModuleGoal goal, ModuleCopy copy, Collection<String> paths) {
        this.goal = goal;
        this.copy = copy;
        this.paths = new ArrayList<>(paths);
        this.paths.sort(Comparator.comparingInt(String::length));
    }

    /** None if the goal has left no whole result. */
    static List<GoalRuns.Violation> read(ModuleGoal goal, ModuleCopy copy, Collection<String> paths)
            throws IOException {
        File result = new File(goal.settings()
                .parameter("outputFile")
                .replace(PluginSettings.TOP, copy.top().toString())
                .replace(PluginSettings.MODULE, copy.directory().toString()));
        byte[] xml = result.isFile() ? Files.readAllBytes(result.toPath()) : new byte[0];
        if (!new String(xml, ISO_8859_1).contains("<error ")) {
            return List.of();
        }
        CheckstyleResult handler = new CheckstyleResult(goal, copy, paths);
        try {
            SAXParserFactory.newDefaultInstance().newSAXParser().parse(new ByteArrayInputStream(xml), handler);
            return handler.violations;
        } catch (SAXException | ParserConfigurationException cutShort) {
            return List.of();
        }
    }

    @Override
    public void startElement(String namespace, String localName, String element, Attributes attributes) {
        if (element.equals("file")) {
            file = path(attributes.getValue("name"));
        } else if (element.equals("error") && counts(attributes.getValue("severity"), attributes.getValue("source"))) {
            violations.add(new GoalRuns.Violation(
                    file,
                    Integer.parseInt(Objects.toString(attributes.getValue("line"), "0")),
                    copy.withRealPaths(attributes.getValue("message")),
                    rule(attributes.getValue("source")),
                    // A key that one translation has and another lacks concerns both.
                    rule(attributes.getValue("source")).equals("Translation")));
        }
    }

    /** With a {@code basedir} in the rules, a name is relative to that directory, which may be any. */
    private String path(String name) {
        String inCopy = copy.withRealPaths(name).replace(File.separatorChar, '/');
        if (new File(name).isAbsolute()) {
            return inCopy;
        }
        String end = "/" + inCopy.replaceFirst("^(\\.\\./)+", "");
        return paths.stream()
                .filter(path -> (Disk.slashed(copy.top()) + "/" + path).endsWith(end))
                .findFirst()
                .orElse(inCopy);
    }

    private boolean counts(String severity, String source) {
        int lowest = SEVERITIES.indexOf(goal.settings().parameter("violationSeverity"));
        return SEVERITIES.subList(0, lowest + 1).contains(severity)
                && Lines.items(goal.settings().parameter("violationIgnore")).stream()
                        .noneMatch(ignored -> names(ignored, source));
    }

    /** An entry of {@code violationIgnore} is a rule, a package or a category. */
    private static boolean names(String ignored, String source) {
        String packageName = source.substring(0, Math.max(0, source.lastIndexOf('.')));
        String category = packageName.equals(CHECKS)
                ? "misc"
                : packageName.startsWith(CHECKS)
                        ? packageName.substring(packageName.lastIndexOf('.') + 1)
                        : "extension";
        return Character.isUpperCase(ignored.charAt(0))
                ? ignored.equals(rule(source))
                : ignored.equals(category) || (source + ".").startsWith(ignored.replaceFirst("\\.?$", "."));
    }

    private static String rule(String source) {
        return source.substring(source.lastIndexOf('.') + 1).replaceFirst("Check$", "");
    }
}
