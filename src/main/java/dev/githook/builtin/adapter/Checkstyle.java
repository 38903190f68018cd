package dev.githook.builtin.adapter;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.base.files.Disk;
import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.GoalRuns;
import dev.githook.builtin.buildplugin.GoalSettings;
import dev.githook.builtin.buildplugin.ModuleGoal;
import dev.githook.builtin.buildplugin.PluginSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** maven-checkstyle-plugin. */
final class Checkstyle extends BuildPlugin {
    Checkstyle() {
        super("checkstyle", "checkstyle", "org.apache.maven.plugins:maven-checkstyle-plugin", "check", "check");
    }

    @Override
    public List<String> fields() {
        return List.of("lines");
    }

    /**
     * Some builds check through the report goal, which takes the same settings. Its execution counts if it can fail the
     * build, or if the project has no other.
     */
    @Override
    public boolean counts(Execution execution, List<Execution> all) {
        return super.counts(execution, all)
                || (execution.goals().contains("checkstyle")
                        && (execution
                                        .configuration()
                                        .child("failsOnError")
                                        .text()
                                        .equals("true")
                                || all.stream().noneMatch(other -> super.counts(other, all))));
    }

    @Override
    public boolean isVerbatim(String parameter) {
        return parameter.equals("checkstyleRules");
    }

    @Override
    public Optional<String> component(String type) {
        return type.endsWith(".checkstyle.exec.CheckstyleExecutor")
                ? Optional.of(type.replace(".CheckstyleExecutor", ".DefaultCheckstyleExecutor"))
                : Optional.empty();
    }

    @Override
    public boolean rewritesWholeModule() {
        return false;
    }

    @Override
    public void run(ModuleGoal moduleGoal, GoalRuns runs) throws IOException {
        runs.lint(moduleGoal, neighbours(runs.repository().top(), moduleGoal.paths()), CheckstyleResult::read);
    }

    @Override
    public List<PluginSettings> prepare(GoalSettings settings) {
        ConfigElement rules = settings.element("checkstyleRules");
        if (!rules.children().isEmpty()) {
            settings.setFile(
                    "configLocation",
                    "checkstyle-rules.xml",
                    settings.text("checkstyleRulesHeader")
                            + xml(rules.children().get(0).xml()));
        }
        settings.remove("checkstyleRules");
        settings.remove("useFile");
        settings.locateFiles("\\w+Location", false);
        // These would fail before the violations are listed, or list them in another form.
        if (settings.text("failsOnError").equals("true")
                && !settings.text("failOnViolation").equals("true")) {
            settings.set("failOnViolation", "true");
            settings.set("violationSeverity", "error");
        }
        settings.set("failsOnError", "false");
        settings.set("consoleOutput", "false");
        settings.set("logViolationsToConsole", "false");
        settings.set("outputFile", PluginSettings.MODULE + "/target/checkstyle-result.xml");
        settings.set("outputFileFormat", "xml");
        settings.set("skipExec", "false");
        List<String> patterns =
                new ArrayList<>(List.of(settings.text("includes").replace("\\/", "/")));
        if (settings.text("includeResources").equals("true")
                || settings.text("includeTestResources").equals("true")) {
            patterns.add(settings.text("resourceIncludes"));
        }
        PluginSettings prepared = settings.finish(asGlobs(patterns));
        boolean countsViolations = !Set.of("", "0").contains(settings.text("maxAllowedViolations"));
        return List.of(
                countsViolations
                        ? prepared.throughMaven("<maxAllowedViolations> counts the violations of the whole module")
                        : prepared);
    }

    private static String xml(ConfigElement.Xml element) {
        StringBuilder text = new StringBuilder("<" + element.name());
        for (Setting attribute : element.attributes()) {
            if (!attribute.name().startsWith("combine.")) {
                text.append(' ')
                        .append(attribute.name())
                        .append("=\"")
                        .append(attribute
                                .value()
                                .replace("&", "&amp;")
                                .replace("<", "&lt;")
                                .replace("\"", "&quot;"))
                        .append('"');
            }
        }
        return text + ">"
                + element.children().stream().map(Checkstyle::xml).collect(Collectors.joining()) + "</"
                + element.name() + ">";
    }

    /** The rules JavadocPackage and Translation look beside a file. */
    private static Map<String, byte[]> neighbours(Path top, List<String> paths) throws IOException {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        for (String path : paths) {
            String directory = path.substring(0, path.lastIndexOf('/') + 1);
            for (String name : List.of("package-info.java", "package.html")) {
                if (Files.isRegularFile(top.resolve(directory + name))) {
                    contents.putIfAbsent(directory + name, new byte[0]);
                }
            }
            String bundle = path.substring(directory.length()).replaceFirst("[_.].*", "");
            for (Path other : path.endsWith(".properties") ? Disk.list(top.resolve(directory)) : List.<Path>of()) {
                String name = Disk.name(other);
                if (name.matches(Pattern.quote(bundle) + "(_.*)?\\.properties")
                        && Files.isRegularFile(other)
                        && !contents.containsKey(directory + name)) {
                    contents.put(directory + name, Files.readAllBytes(other));
                }
            }
        }
        return contents;
    }
}
