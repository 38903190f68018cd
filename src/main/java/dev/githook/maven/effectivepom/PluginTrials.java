package dev.githook.maven.effectivepom;

import dev.githook.base.config.Setting;
import dev.githook.base.files.Fingerprint;
import dev.githook.base.project.ProjectFiles;
import dev.githook.builtin.buildplugin.InstalledSettings;
import dev.githook.builtin.buildplugin.PluginSettings;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/** Decides for each set of settings whether it runs without Maven. Modules that differ only in their paths share a trial. */
final class PluginTrials {
    /** Settings with their jars, and a name for their file by which the next install can find them. */
    record Named(String fileName, PluginSettings settings) {}

    private final MavenParts maven;
    private final ProjectFiles projectFiles;
    private final InstalledSettings installed;
    private final Map<String, PluginSettings> resultsByKey = new HashMap<>();

    PluginTrials(MavenParts maven, ProjectFiles projectFiles, InstalledSettings installed) {
        this.maven = maven;
        this.projectFiles = projectFiles;
        this.installed = installed;
    }

    Named resolve(PluginSettings settings, GoalCall call) throws IOException {
        Optional<String> siblings =
                call.siblings().jar().map(jar -> projectFiles.storeFiles().add("modules.jar", jar));
        String setUp = call.descriptor().getId()
                + call.siblings().otherDependencies()
                + siblings
                + settings.all(PluginSettings.Fact.JVM_OPTION)
                + Runtime.version().feature()
                + System.getProperty("maven.home");
        String name = Fingerprint.of(settings.format() + setUp) + ".settings";
        if (!settings.whyMaven().isEmpty()) {
            return new Named(name, settings);
        }
        String module = call.directory().isEmpty() ? PluginSettings.TOP : PluginSettings.TOP + "/" + call.directory();
        String key = setUp
                + settings.configuration()
                        .mapTexts((parameter, text) -> isFile(text)
                                ? text
                                : text.replace(module, PluginSettings.TOP)
                                        .replace(PluginSettings.MODULE, PluginSettings.TOP));
        PluginSettings result = resultsByKey.get(key);
        if (result == null) {
            Optional<PluginSettings> known = installed.find(name);
            result = review(
                    known.isPresent()
                            ? known.get()
                            : new PluginTrial(maven, projectFiles, call).run(settings, siblings),
                    call);
            resultsByKey.put(key, result);
        }
        return new Named(
                name,
                result.whyMaven().isEmpty()
                        ? settings.resolved(result.classPath(), result.artifacts())
                        : settings.throughMaven(result.whyMaven()));
    }

    /** This is not left to the trial, which is not repeated when only the content of a file has changed. */
    private PluginSettings review(PluginSettings settings, GoalCall call) {
        Optional<String> reason = settings.whyMaven().isEmpty()
                ? settings.plugin().review(settings, name -> content(name, settings, call))
                : Optional.empty();
        return reason.map(settings::throughMaven).orElse(settings);
    }

    private boolean isFile(String text) {
        return file(text).isFile();
    }

    private File file(String text) {
        return new File(text.replace(PluginSettings.TOP, projectFiles.top().toString()));
    }

    private Optional<byte[]> content(String name, PluginSettings settings, GoalCall call) {
        Optional<byte[]> stored = Setting.find(settings.copies(), name).flatMap(projectFiles.storeFiles()::content);
        try {
            if (stored.isPresent() || call.paths().missing().contains(name)) {
                return stored.or(() -> Optional.of(new byte[0]));
            }
            if (file(name).isAbsolute() && isFile(name)) {
                return Optional.of(Files.readAllBytes(file(name).toPath()));
            }
            for (String jar : settings.classPath()) {
                Optional<byte[]> entry = entry(jar, name.replaceFirst("^/", ""));
                if (entry.isPresent()) {
                    return entry;
                }
            }
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A jar that goes into the store is not on the disk yet. */
    private Optional<byte[]> entry(String jar, String name) throws IOException {
        Optional<byte[]> inStore = projectFiles.storeFiles().content(jar);
        if (inStore.isEmpty()) {
            try (ZipFile zip = new ZipFile(jar)) {
                ZipEntry entry = zip.getEntry(name);
                return entry == null
                        ? Optional.empty()
                        : Optional.of(zip.getInputStream(entry).readAllBytes());
            } catch (ZipException suchAsAPom) {
                return Optional.empty();
            }
        }
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(inStore.get()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().equals(name)) {
                    return Optional.of(zip.readAllBytes());
                }
            }
            return Optional.empty();
        }
    }
}
