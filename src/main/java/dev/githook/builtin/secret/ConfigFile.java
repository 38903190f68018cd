package dev.githook.builtin.secret;

import dev.githook.text.Lines;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The kinds of file in which a setting that is called "password" holds a password, and not a label or a sample. */
enum ConfigFile {
    /** A name and a value on each line, as in properties, YAML, TOML, HOCON and .env files. */
    LINES,
    XML,
    NONE;

    private static final Set<String> WITH_LINES = Set.of(
            "properties", "yml", "yaml", "conf", "config", "cfg", "cnf", "ini", "toml", "env", "tfvars", "credentials");
    private static final Set<String> SAMPLES = Set.of("example", "sample", "template", "dist", "tpl", "tmpl");
    private static final Set<String> FOR_TRANSLATIONS =
            Set.of("i18n", "l10n", "nls", "locale", "locales", "lang", "languages", "translations", "messages");

    static ConfigFile of(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
        String extension = name.substring(name.lastIndexOf('.') + 1);
        boolean hasLines = WITH_LINES.contains(extension) || name.startsWith(".env") || name.contains("dockerfile");
        if (!hasLines && !extension.equals("xml")) {
            return NONE;
        }
        if (isSample(name)) {
            return NONE;
        }
        if (!hasLines) {
            return XML;
        }
        return isMessageBundle(path, name) ? NONE : LINES;
    }

    /** For example, {@code .env.example} or {@code settings-template.xml}. */
    private static boolean isSample(String name) {
        List<String> words = Lines.split(name.replace('-', '.').replace('_', '.'), '.');
        return !Collections.disjoint(SAMPLES, words);
    }

    /** In a file of translations, the value of "password" is a label on the screen. */
    private static boolean isMessageBundle(String path, String name) {
        String stem = name.substring(0, Math.max(0, name.lastIndexOf('.')));
        List<String> parts = Lines.split(stem, '_');
        if (name.endsWith(".properties") && endsWithLocale(parts)) {
            return true;
        }
        if (!parts.isEmpty()
                && (parts.get(0).endsWith("messages") || parts.get(0).endsWith("labels"))) {
            return true;
        }
        return !Collections.disjoint(FOR_TRANSLATIONS, Lines.split(path, '/'));
    }

    /** For example, the parts of {@code texts_de} or {@code texts_pt_br}. */
    private static boolean endsWithLocale(List<String> parts) {
        int count = parts.size();
        return (count > 1 && isLanguage(parts.get(count - 1))) || (count > 2 && isLanguage(parts.get(count - 2)));
    }

    private static boolean isLanguage(String code) {
        return code.length() == 2 && List.of(Locale.getISOLanguages()).contains(code);
    }
}
