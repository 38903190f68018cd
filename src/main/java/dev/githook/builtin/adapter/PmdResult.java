package dev.githook.builtin.adapter;

import dev.githook.builtin.buildplugin.LintResult;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.builtin.buildplugin.Violation;
import dev.githook.builtin.content.Finding;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;

/** Reads {@code pmd.xml}, and judges its violations as the goal {@code pmd:check} does. */
final class PmdResult extends DefaultHandler {
    private final LintResult result;
    private final Properties excludedRulesByClass = new Properties();
    private final List<Violation> failures = new ArrayList<>();
    private final List<Violation> uncheckedFiles = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private String file = "";
    private Attributes violation = new AttributesImpl();

    private PmdResult(LintResult result) {
        this.result = result;
    }

    static List<Violation> read(LintResult result) {
        if (!result.file().isFile()) {
            return List.of();
        }
        PmdResult handler = new PmdResult(result);
        handler.readExclusions();
        if (!result.parse("<pmd", handler)) {
            throw new UserError("PMD has left a pmd.xml that cannot be read; run mvn pmd:check to see why");
        }
        List<Violation> violations = new ArrayList<>(handler.failures);
        boolean failsTheBuild = Boolean.parseBoolean(handler.parameter("failOnViolation"))
                && violations.size() > handler.number("maxAllowedViolations");
        if (!failsTheBuild) {
            violations.replaceAll(Violation::asWarning);
        }
        violations.addAll(handler.uncheckedFiles);
        return violations;
    }

    /** The goal ignores a file that is missing. */
    private void readExclusions() {
        String name = parameter("excludeFromFailureFile");
        Path exclusions = result.top()
                .resolve(name.replace(PluginSettings.TOP, result.top().toString()));
        if (!Files.isRegularFile(exclusions)) {
            return;
        }
        try (InputStream in = Files.newInputStream(exclusions)) {
            excludedRulesByClass.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void startElement(String namespace, String localName, String element, Attributes attributes) {
        text.setLength(0);
        switch (element) {
            case "file" -> file = result.path(attributes.getValue("name"));
            case "violation" -> violation = new AttributesImpl(attributes);
            case "error" -> uncheckedFiles.add(unchecked(attributes));
            default -> {}
        }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    @Override
    public void endElement(String namespace, String localName, String element) {
        if (!element.equals("violation")) {
            return;
        }
        String rule = violation.getValue("rule");
        boolean isGraveEnough = Integer.parseInt(violation.getValue("priority")) <= number("failurePriority");
        boolean isExcluded =
                Lines.items(excludedRulesByClass.getProperty(className(), "")).contains(rule);
        if (isGraveEnough && !isExcluded) {
            int line = Integer.parseInt(violation.getValue("beginline"));
            String message = result.withShortPaths(text.toString().strip().replaceAll("\\s+", " "));
            failures.add(Violation.error(file, line, message, rule, Violation.Kind.IN_FILE));
        }
    }

    /** By default, the build passes a file that PMD cannot parse. */
    private Violation unchecked(Attributes error) {
        String reason = Printable.clip(Lines.first(result.withShortPaths(error.getValue("msg"))), 200);
        return new Violation(
                result.path(error.getValue("filename")),
                0,
                "PMD could not check this file: " + reason,
                "ProcessingError",
                Violation.Kind.NOT_CHECKED,
                Finding.Severity.WARNING);
    }

    /** The name under which the file of exclusions lists the class of the current violation. */
    private String className() {
        String packageName = Objects.toString(violation.getValue("package"), "");
        String className = Objects.toString(violation.getValue("class"), "");
        String withoutExtension = file.replaceFirst("\\.java$", "");
        if (packageName.isEmpty()) {
            return ("/" + withoutExtension).replaceFirst("^.*?/java/", "").replace('/', '.');
        }
        if (className.isEmpty()) {
            return packageName + "." + withoutExtension.substring(withoutExtension.lastIndexOf('/') + 1);
        }
        return packageName + "." + className;
    }

    private String parameter(String name) {
        return result.parameters().apply(name).strip();
    }

    private int number(String name) {
        return Integer.parseInt(parameter(name));
    }
}
