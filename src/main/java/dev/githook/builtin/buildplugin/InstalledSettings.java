package dev.githook.builtin.buildplugin;

import dev.githook.base.config.Setting;
import dev.githook.base.files.Disk;
import dev.githook.base.project.ProjectFiles;
import dev.githook.base.project.StoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The settings that the last install resolved. Those that have not changed since need not be resolved again. */
public final class InstalledSettings {
    private final Map<String, PluginSettings> settingsByKey = new HashMap<>();
    private final Map<String, String> copiesByPath = new HashMap<>();

    public InstalledSettings(Path store, List<BuildPlugin> known, ProjectFiles projectFiles) throws IOException {
        for (Path file : Disk.list(store)) {
            String name = Disk.name(file);
            if (name.endsWith(".settings") && !StoreFiles.isLost(file)) {
                PluginSettings settings = PluginSettings.read(file, known);
                for (Setting copy : settings.copies()) {
                    if (!StoreFiles.isLost(store.resolve(copy.value()))) {
                        String storedName = copy.value();
                        String plainName = storedName.substring(storedName.indexOf('-') + 1);
                        byte[] content = Files.readAllBytes(store.resolve(storedName));
                        copiesByPath.put(copy.name(), projectFiles.storeFiles().add(plainName, content));
                    }
                }
                if (!settings.needsMaven() && settings.jars().stream().allMatch(InstalledSettings::isReusable)) {
                    settingsByKey.put(name.substring(name.indexOf('-') + 1), settings);
                }
            }
        }
    }

    /** A jar that is gone must be fetched again, and a snapshot may have changed since the last install. */
    private static boolean isReusable(String jar) {
        Path file = Path.of(jar);
        return file.isAbsolute() && Files.exists(file) && !jar.contains("-SNAPSHOT");
    }

    /** The resolved settings that were stored under this name. */
    public Optional<PluginSettings> find(String fileName) {
        return Optional.ofNullable(settingsByKey.get(fileName));
    }

    /** For each generated file, its copy in the store. */
    public Map<String, String> copiesByPath() {
        return copiesByPath;
    }
}
