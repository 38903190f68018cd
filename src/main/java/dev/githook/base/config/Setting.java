package dev.githook.base.config;

import java.util.ArrayList;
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

    /** The values of all that have this name. */
    public static List<String> all(List<Setting> settings, String name) {
        return settings.stream()
                .filter(setting -> setting.name.equals(name))
                .map(Setting::value)
                .toList();
    }

    /** Each setting as {@code name=value}. */
    public static List<String> format(List<Setting> settings) {
        return settings.stream()
                .map(setting -> setting.name() + "=" + setting.value())
                .toList();
    }

    public static List<Setting> parse(List<String> pairs) {
        List<Setting> settings = new ArrayList<>();
        for (String pair : pairs) {
            int equals = pair.indexOf('=');
            settings.add(new Setting(pair.substring(0, Math.max(0, equals)), pair.substring(equals + 1)));
        }
        return settings;
    }
}
