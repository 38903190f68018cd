package dev.githook.maven.effectivepom;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.base.files.Fingerprint;
import dev.githook.base.project.ProjectFiles;
import dev.githook.builtin.buildplugin.InstalledSettings;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.builtin.buildplugin.Route;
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
        if (settings.needsMaven()) {
            return new Named(name, settings);
        }
        String key = setUp + withoutModulePaths(settings, call);
        PluginSettings result = resultsByKey.get(key);
        if (result == null) {
            Optional<PluginSettings> known = installed.find(name);
            if (known.isPresent()) {
                result = review(known.get(), call);
            } else {
                result = review(new PluginTrial(maven, projectFiles, call).run(settings, siblings), call);
            }
            resultsByKey.put(key, result);
        }
        if (result.route() instanceof Route.ThroughMaven route) {
            return new Named(name, settings.throughMaven(route.reason()));
        }
        return new Named(name, settings.resolved(result.classPath(), result.artifacts()));
    }

    /** The configuration as if the module were at the top. The path of an existing file stays, since its content counts. */
    private ConfigElement.Xml withoutModulePaths(PluginSettings settings, GoalCall call) {
        String module = call.directory().isEmpty() ? PluginSettings.TOP : PluginSettings.TOP + "/" + call.directory();
        return settings.configuration().mapTexts((parameter, text) -> {
            if (isFile(text)) {
                return text;
            }
            return text.replace(module, PluginSettings.TOP).replace(PluginSettings.MODULE, PluginSettings.TOP);
        });
    }

    /**
     * Lets the plugin's adapter check the files that the settings name. This cannot be part of the trial, because a
     * trial is not repeated when only the content of such a file has changed.
     */
    private PluginSettings review(PluginSettings settings, GoalCall call) {
        if (settings.needsMaven()) {
            return settings;
        }
        Optional<String> reason = settings.plugin().review(settings, name -> content(name, settings, call));
        return reason.map(settings::throughMaven).orElse(settings);
    }

    private boolean isFile(String text) {
        return file(text).isFile();
    }

    private File file(String text) {
        return new File(text.replace(PluginSettings.TOP, projectFiles.top().toString()));
    }

    /** The content of a file that the settings name: from the store, from the disk, or from one of the plugin's jars. */
    private Optional<byte[]> content(String name, PluginSettings settings, GoalCall call) {
        Optional<byte[]> stored = Setting.find(settings.copies(), name).flatMap(projectFiles.storeFiles()::content);
        try {
            if (stored.isPresent()) {
                return stored;
            }
            if (call.paths().missing().contains(name)) {
                return Optional.of(new byte[0]);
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
        if (inStore.isPresent()) {
            return entryInMemory(inStore.get(), name);
        }
        return entryOnDisk(jar, name);
    }

    private static Optional<byte[]> entryOnDisk(String jar, String name) throws IOException {
        try (ZipFile zip = new ZipFile(jar)) {
            ZipEntry entry = zip.getEntry(name);
            if (entry == null) {
                return Optional.empty();
            }
            return Optional.of(zip.getInputStream(entry).readAllBytes());
        } catch (ZipException notAJar) {
            // A class path may also have a POM.
            return Optional.empty();
        }
    }

    private static Optional<byte[]> entryInMemory(byte[] jar, String name) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(jar))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().equals(name)) {
                    return Optional.of(zip.readAllBytes());
                }
            }
            return Optional.empty();
        }
    }
}
