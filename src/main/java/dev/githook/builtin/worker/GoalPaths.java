package dev.githook.builtin.worker;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.base.files.Disk;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.builtin.buildplugin.WorkerCommand;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Settings, and the paths of one run.
 *
 * @param module the module's directory in the copy
 */
record GoalPaths(PluginSettings settings, Path store, WorkTreeCopy copy, Path module, String lineEnds) {
    /** A text of the settings with this run's paths in it. None of them leads to the work tree. */
    String fill(String text) {
        Optional<Path> stored = storedCopy(text);
        if (stored.isPresent()) {
            return copy.confine(stored.get()).toString();
        }
        return fill(copy.redirect(text), copy.top(), module);
    }

    /** A text of the settings as a build has it. */
    String fillAsInBuild(String text) {
        return fill(text, copy.realTop(), copy.real(module));
    }

    private String fill(String text, Path top, Path moduleDirectory) {
        return text.replace(PluginSettings.TOP, top.toString())
                .replace(PluginSettings.MODULE, moduleDirectory.toString())
                .replace(PluginSettings.LINE_ENDS, lineEnds);
    }

    /** The store has what was inline in the POM, and what "mvn clean" may have deleted. */
    private Optional<Path> storedCopy(String text) {
        return Setting.find(settings.copies(), text)
                .filter(name -> text.startsWith(PluginSettings.MODULE) || !new File(fillAsInBuild(text)).isFile())
                .map(store::resolve);
    }

    /**
     * Copies the files that the settings name into the copy of the work tree. Some plugins resolve a relative path
     * against this JVM's working directory, so the files also go into the second copy that has that directory.
     *
     * @return the paths of the files, relative to the top of the work tree
     */
    List<String> copyNamedFiles() throws IOException {
        Path workingDirectory = Path.of("").toAbsolutePath();
        Optional<WorkTreeCopy> startCopy = Optional.ofNullable(System.getProperty(WorkerCommand.START))
                .map(top -> new WorkTreeCopy(copy.realTop(), Path.of(top)));
        List<Path> directories = new ArrayList<>();
        for (Path above = module; above.startsWith(copy.top()); above = Disk.parent(above)) {
            directories.add(copy.real(above));
        }
        startCopy.ifPresent(other -> directories.add(other.real(workingDirectory)));
        List<String> texts = new ArrayList<>();
        addTexts(settings.configuration(), texts);
        Set<Path> files = NamedFiles.in(texts, copy.realTop(), directories);
        copy.add(files);
        if (startCopy.isPresent()) {
            startCopy.get().clear(workingDirectory);
            startCopy.get().add(files);
            for (String name : settings.plugin().filesAbove(settings)) {
                startCopy
                        .get()
                        .addFrom(copy, startCopy.get().real(workingDirectory).resolve(name));
            }
        }
        return files.stream()
                .map(file -> Disk.slashed(copy.realTop().relativize(file)))
                .toList();
    }

    private void addTexts(ConfigElement.Xml element, List<String> texts) {
        // <includes>, <excludes> and the like select the files to work on. They name no file with settings.
        boolean isFilePattern = element.name().toLowerCase(Locale.ROOT).endsWith("cludes");
        if (!isFilePattern && !element.text().startsWith(PluginSettings.OBJECT)) {
            texts.add(storedCopy(element.text()).map(Path::toString).orElse(fillAsInBuild(element.text())));
            element.children().forEach(child -> addTexts(child, texts));
        }
    }

    /** A directory of the settings, in the copy. */
    String directory(String text) {
        return copy.confine(module.resolve(fill(text))).toString();
    }
}
