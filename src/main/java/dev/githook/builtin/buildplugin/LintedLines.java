package dev.githook.builtin.buildplugin;

import dev.githook.base.config.Setting;
import java.util.List;

/** A linter job's {@code <lines>}: on which lines a violation counts. */
public enum LintedLines {
    ALL,
    CHANGED;

    public static LintedLines of(List<Setting> fields) {
        return Setting.find(fields, "lines").orElse("all").equals("changed") ? CHANGED : ALL;
    }
}
