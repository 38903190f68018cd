package dev.githook.builtin.adapter;

import dev.githook.builtin.buildplugin.LintResult;
import dev.githook.builtin.buildplugin.Violation;
import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the violations that count from the result file of Checkstyle's goal. */
final class CheckstyleResult extends DefaultHandler {
    private static final String CHECKS = "com.puppycrawl.tools.checkstyle.checks";
    private static final List<String> SEVERITIES = List.of("error", "warning", "info");

    private final LintResult result;
    private final List<Violation> errors = new ArrayList<>();
    private final List<Violation> violations = new ArrayList<>();
    private String file = "";

    private CheckstyleResult(LintResult result) {
        this.result = result;
    }

    static List<Violation> read(LintResult result) {
        CheckstyleResult handler = new CheckstyleResult(result);
        if (!result.parse("<error ", handler)) {
            return List.of();
        }
        if (!handler.errors.isEmpty() && !handler.isOn("failOnViolation")) {
            // The goal has failed only because of failsOnError, so the other violations are not the reason.
            return handler.errors;
        }
        return handler.violations;
    }

    @Override
    public void startElement(String namespace, String localName, String element, Attributes attributes) {
        if (element.equals("file")) {
            file = result.path(attributes.getValue("name"));
        } else if (element.equals("error")) {
            String severity = attributes.getValue("severity");
            String rule = CheckstyleRules.shortName(attributes.getValue("source"));
            Violation violation = Violation.error(
                    file,
                    Integer.parseInt(Objects.toString(attributes.getValue("line"), "0")),
                    result.withShortPaths(attributes.getValue("message")),
                    rule,
                    CheckstyleRules.looksAtNeighbours(rule) ? Violation.Kind.WITH_NEIGHBOURS : Violation.Kind.IN_FILE);
            boolean failsAtOnce = severity.equals("error") && isOn("failsOnError");
            if (failsAtOnce) {
                errors.add(violation);
            }
            if (failsAtOnce || counts(severity, attributes.getValue("source"))) {
                violations.add(violation);
            }
        }
    }

    private boolean isOn(String parameter) {
        return Boolean.parseBoolean(result.parameters().apply(parameter));
    }

    private boolean counts(String severity, String source) {
        int lowest = SEVERITIES.indexOf(result.parameters().apply("violationSeverity"));
        return SEVERITIES.subList(0, lowest + 1).contains(severity)
                && Lines.items(result.parameters().apply("violationIgnore")).stream()
                        .noneMatch(ignored -> matchesRule(ignored, source));
    }

    /** An entry of {@code violationIgnore} is a rule, a package or a category. */
    private static boolean matchesRule(String ignored, String source) {
        if (Character.isUpperCase(ignored.charAt(0))) {
            return ignored.equals(CheckstyleRules.shortName(source));
        }
        String packagePrefix = ignored.replaceFirst("\\.?$", ".");
        return ignored.equals(category(source)) || (source + ".").startsWith(packagePrefix);
    }

    /** The category of a rule's class, such as "naming" for one in Checkstyle's package {@code checks.naming}. */
    private static String category(String source) {
        String packageName = source.substring(0, Math.max(0, source.lastIndexOf('.')));
        if (packageName.equals(CHECKS)) {
            return "misc";
        }
        if (packageName.startsWith(CHECKS)) {
            return packageName.substring(packageName.lastIndexOf('.') + 1);
        }
        return "extension";
    }
}
