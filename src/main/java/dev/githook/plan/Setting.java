package dev.githook.plan;

import java.util.List;
import java.util.Optional;

/** A name and its value: an environment variable, a git setting, or a text of the wizard. */
public record Setting(String name, String value) {
    public static Optional<String> find(List<Setting> settings, String name) {
        return settings.stream()
                .filter(setting -> setting.name.equals(name))
                .map(Setting::value)
                .findFirst();
    }
}
