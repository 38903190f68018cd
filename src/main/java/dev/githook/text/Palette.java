package dev.githook.text;

import java.util.Map;

/** Colour, for a terminal whose user has not declined it. */
public record Palette(boolean enabled) {
    public static final Palette PLAIN = new Palette(false);

    public static Palette of(boolean terminal, Map<String, String> environment) {
        return new Palette(terminal
                && environment.getOrDefault("NO_COLOR", "").isEmpty()
                && !"dumb".equals(environment.get("TERM")));
    }

    public String red(String text) {
        return paint("31", text);
    }

    public String green(String text) {
        return paint("32", text);
    }

    public String yellow(String text) {
        return paint("33", text);
    }

    public String dim(String text) {
        return paint("2", text);
    }

    private String paint(String code, String text) {
        return enabled ? "\033[" + code + "m" + text + "\033[0m" : text;
    }
}
