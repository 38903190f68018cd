package dev.githook.builtin.secret;

import dev.githook.text.Lines;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The kinds of file in which a setting that is called "password" has one for its value. */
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
        return !Collections.disjoint(SAMPLES, Lines.split(name.replace('-', '.').replace('_', '.'), '.'))
                        || (hasLines && isMessageBundle(path, name))
                ? NONE
                : hasLines ? LINES : XML;
    }

    private static boolean isMessageBundle(String path, String name) {
        List<String> parts = Lines.split(name.substring(0, Math.max(0, name.lastIndexOf('.'))), '_');
        boolean hasLocale = name.endsWith(".properties")
                && parts.size() > 1
                && (isLanguage(parts.get(parts.size() - 1))
                        || (parts.size() > 2 && isLanguage(parts.get(parts.size() - 2))));
        return hasLocale
                || (!parts.isEmpty()
                        && (parts.get(0).endsWith("messages") || parts.get(0).endsWith("labels")))
                || !Collections.disjoint(FOR_TRANSLATIONS, Lines.split(path, '/'));
    }

    private static boolean isLanguage(String code) {
        return code.length() == 2 && List.of(Locale.getISOLanguages()).contains(code);
    }
}
