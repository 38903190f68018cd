package dev.githook.setup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.files.Disk;
import dev.githook.base.pom.Element;
import dev.githook.base.pom.Markup;
import dev.githook.base.pom.XmlFile;
import dev.githook.base.shell.Sh;
import dev.githook.plan.ReplacedTool;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.Placeholder;
import dev.githook.text.EnumNames;
import dev.githook.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Translates the other plugins in a POM that set up git hooks. It reads the POM as it is written, so that properties stay
 * properties.
 *
 * @param top the top directory of the work tree, where git runs hooks
 */
record HookPluginImport(XmlFile pom, Path top, PomChanges changes) {
    /** {@code installers} are what a build with the present profiles runs. */
    void translate(List<OtherInstaller> installers) throws IOException {
        for (OtherInstaller installer : installers) {
            Optional<String> reason = changes.attempt(() -> translate(installer));
            String file = changes.relative(installer.pom());
            if (reason.isPresent()) {
                changes.notTranslated(file, installer.describe(), reason.get());
                changes.summarize(installer.describe()
                        + " still sets up hooks, and overwrites ours. Make its hooks jobs, and then delete it");
            } else {
                changes.addCleanUp(
                        CleanUp.Stage.STOP_INSTALLERS,
                        "delete from pom.xml: " + whatToDelete(installer) + ". Until then, it overwrites our hooks");
            }
        }
        for (Element profile : pom.root().all("profiles/profile")) {
            for (Element plugin : profile.all("build/plugins/plugin")) {
                String name = plugin.textAt("artifactId");
                if (!plugin.textAt("groupId").equals("dev.githook")
                        && installers.stream()
                                .noneMatch(installer -> installer.artifactId().equals(name))
                        && HookPlugins.installs(
                                name, texts(plugin.all("executions/execution/goals/goal")), words(List.of(plugin)))) {
                    changes.summarize(
                            Printable.line(name + " in the profile " + profile.textAt("id"))
                                    + " is not translated, since a plain build does not run it. A build that does overwrites our hooks");
                }
            }
        }
    }

    private static List<String> texts(List<Element> elements) {
        return elements.stream().map(Element::text).toList();
    }

    /** The plugin's entries in this POM. An earlier one wins over a later one. */
    private List<Element> entries(OtherInstaller installer) {
        List<Element> levels = new ArrayList<>(pom.root().all("profiles/profile"));
        levels.removeIf(profile -> !installer.profiles().contains(profile.textAt("id")));
        Collections.reverse(levels);
        levels.add(pom.root());
        return Stream.of("build/plugins/plugin", "build/pluginManagement/plugins/plugin")
                .flatMap(path -> levels.stream().flatMap(level -> level.all(path).stream()))
                .filter(plugin -> plugin.textAt("artifactId").equals(installer.artifactId())
                        && !plugin.textAt("groupId").equals("dev.githook"))
                .toList();
    }

    private List<Element> executions(OtherInstaller installer) {
        return entries(installer).stream()
                .flatMap(plugin -> plugin.all("executions/execution").stream())
                .toList();
    }

    private static boolean isExecutionOf(Element execution, OtherInstaller installer) {
        return execution
                .find("id")
                .map(Element::text)
                .orElse(OtherInstaller.NO_ID)
                .equals(installer.execution());
    }

    /** The children of the execution's configuration, and those of the plugin's that it lacks. */
    private List<Element> settings(OtherInstaller installer) {
        Map<String, Element> byName = new LinkedHashMap<>();
        Stream.concat(
                        executions(installer).stream().filter(execution -> isExecutionOf(execution, installer)),
                        entries(installer).stream())
                .flatMap(level -> level.find("configuration").stream())
                .flatMap(configuration -> configuration.children().stream())
                .forEach(setting -> byName.putIfAbsent(setting.name(), setting));
        // Each of these is for one goal of git-build-hook.
        Map.of("gitConfig", "configure", "installHooks", "install").forEach((setting, goal) -> {
            if (!installer.goals().contains(goal)) {
                byName.remove(setting);
            }
        });
        return List.copyOf(byName.values());
    }

    /** The part of the POM that the user can delete. It must not include anything that has not been translated. */
    private String whatToDelete(OtherInstaller installer) {
        String name = Printable.line(installer.artifactId());
        if (settings(installer).stream().anyMatch(HookPluginImport::mayDoMoreThanSetHooksPath)) {
            return "the command that sets core.hooksPath in " + installer.describe();
        }
        // Its other goals, or the job itself, may need the plugin.
        if (executions(installer).stream().allMatch(execution -> isExecutionOf(execution, installer))
                && !name.contains("git-code-format")) {
            return "the <plugin> " + name;
        }
        return "the <execution> of " + name
                + Printable.line(" with the goal " + String.join(", ", installer.goals())
                        + (installer.execution().equals(OtherInstaller.NO_ID)
                                ? ""
                                : " and the id " + installer.execution()));
    }

    /** True for several Ant tasks, and for a program other than git. */
    private static boolean mayDoMoreThanSetHooksPath(Element setting) {
        if (setting.name().matches("target|tasks")) {
            return setting.children().size() > 1;
        }
        return setting.name().equals("executable") && !setting.text().equals("git");
    }

    /** All text in the settings. It includes the values of attributes, because Ant's tasks have their arguments there. */
    private static String words(List<Element> settings) {
        return settings.stream()
                .flatMap(Element::tree)
                .map(element -> element.startTag().replaceAll("[<>\"']|/>|\\w+\\s*=", " ") + " " + element.text())
                .collect(Collectors.joining(" "));
    }

    private void translate(OtherInstaller installer) throws IOException {
        if (!installer.pom().equals(pom.path())
                || executions(installer).stream().noneMatch(execution -> isExecutionOf(execution, installer))) {
            throw new Untranslatable(
                    "a module or a parent POM sets it up, and init reads only the root POM's own entries");
        }
        List<Element> settings = settings(installer);
        String place = installer.describe();
        if (installer.artifactId().equals("git-code-format-maven-plugin")) {
            String goal = entries(installer).get(0).textAt("groupId") + ":git-code-format-maven-plugin:format-code";
            changes.addJob(
                    Hook.PRE_COMMIT,
                    "git-code-format",
                    directory(),
                    List.of(
                            Markup.text("glob", "*.java"),
                            Markup.text("maven", "-q " + goal + " \"-Dgcf.globPattern=**/{{files:csv}}\"")));
            changes.replace(ReplacedTool.GIT_CODE_FORMAT, ReplacedTool.ALL);
            return;
        }
        boolean hasHooks = false;
        for (Element setting : settings) {
            hasHooks |= setting.name().matches("installHooks|ghooks|hooks|gitConfig");
            for (Element entry : setting.children()) {
                switch (setting.name()) {
                    case "installHooks", "ghooks" -> addScript(hook(entry), entry.text(), place);
                    case "hooks" -> addText(hook(entry), entry.text(), place);
                    case "gitConfig" -> addGitSetting(entry.name(), entry.text());
                    default -> {}
                }
            }
        }
        if (hasHooks) {
            return;
        }
        // The plugin may run "git config core.hooksPath <directory>", with each word in an <argument> or an <arg>.
        Matcher hooksPath = Pattern.compile("(?i)core\\.hooksPath\\s+(?:(?:argument|arg)\\s+)?(\\S+)")
                .matcher(words(settings));
        if (!hooksPath.find()) {
            throw new Untranslatable(
                    "it is not known which hooks it writes. If it copies a directory of hooks, name that in <hooksDirectory>");
        }
        addGitSetting("core.hooksPath", hooksPath.group(1));
    }

    private static Hook hook(Element entry) {
        return EnumNames.find(Hook.values(), entry.name())
                .orElseThrow(() -> new Untranslatable("git has no hook " + entry.name()));
    }

    private void addScript(Hook hook, String name, String place) throws IOException {
        Path file = Stream.of(directory(), directory().resolve("src/main/resources"))
                .map(base -> resolve(base, name))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(
                        () -> new Untranslatable(
                                name
                                        + " is not in the repository. For a script in a jar, write a <script> job, and give this plugin that dependency"));
        String text = new String(Files.readAllBytes(file), UTF_8);
        if (text.startsWith("#!")) {
            add(hook, text, place, Markup.text("script", changes.relative(file)));
        } else {
            // Git gives a script without a #! line to a plain sh.
            String path = "./" + Disk.slashed(top.relativize(file));
            add(hook, text, place, Markup.text("run", "sh " + Sh.quote(path) + " \"$@\""));
        }
    }

    private void addText(Hook hook, String text, String place) throws IOException {
        if (Placeholder.anyIn(text)) {
            throw new Untranslatable("a job would take a word of its " + hook.id() + " hook for a placeholder");
        }
        add(hook, text, place, Markup.text("run", ShellScript.continuingAfterFailure(text)));
    }

    private void add(Hook hook, String script, String place, Markup action) throws IOException {
        changes.replace(ReplacedTool.SCRIPTS, ReplacedTool.fingerprint(script));
        boolean becameBuiltIn =
                KnownCommands.translate(script, hook, "the " + hook.id() + " hook of " + place, changes);
        if (becameBuiltIn) {
            return;
        }
        changes.runs(new ProjectScripts(top).expand(script));
        List<Markup> fields = new ArrayList<>(List.of(action));
        if (hook == Hook.PRE_COMMIT || hook == Hook.PRE_PUSH) {
            fields.add(Markup.text("onChange", "leave"));
        }
        changes.addJob(hook, "old-hook", top, fields);
    }

    private void addGitSetting(String key, String value) throws IOException {
        if (!key.equalsIgnoreCase("core.hooksPath")) {
            changes.addSetting(Markup.text(key, value), "gitConfig");
            return;
        }
        Path hooks = resolve(value.contains("${") ? directory() : top, value);
        if (!Files.isDirectory(hooks) || !hooks.startsWith(top) || hooks.startsWith(top.resolve(".git"))) {
            throw new Untranslatable("its core.hooksPath, " + value + ", is not a directory of the project");
        }
        changes.addSetting(Markup.text("hooksDirectory", changes.relative(hooks)));
        changes.note("the hooks in " + Printable.line(changes.relative(hooks)) + " run as jobs");
        if (!directory().equals(top)) {
            changes.warn(
                    "git ran those hooks at the top of the repository, and jobs run beside the POM. If a hook needs the top, start it with: cd \"$(git rev-parse --show-toplevel)\"");
        }
        if (Files.isRegularFile(hooks.resolve("pre-commit"))) {
            changes.runs(Files.readString(hooks.resolve("pre-commit"), ISO_8859_1));
        }
    }

    private static Path resolve(Path base, String path) {
        return base.resolve(path.replaceFirst(
                        "^\\$\\{((project\\.)?basedir|maven\\.multiModuleProjectDirectory|session\\.executionRootDirectory)}",
                        "."))
                .normalize();
    }

    private Path directory() {
        return Disk.parent(pom.path());
    }
}
