package dev.githook.builtin.secret;

import dev.githook.text.Lines;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a file's path says about the named values in it: how they are written, and how likely one is to be real. */
record FileKind(Format format, Bar bar) {
    enum Format {
        PROPERTIES,
        YAML,
        XML,
        /** Source code and JSON, where a value stands in quotes. */
        CODE,
        /** Anything else, such as .env, TOML and shell scripts. */
        LINES
    }

    /** How much a value must look like a secret. No path lets a value pass that looks random. */
    enum Bar {
        /** A password that a person has chosen counts too. */
        SETTINGS,
        /** Many constants with a secret's name hold the name of something, so words with a number do not count. */
        CODE,
        /** For samples, translations and unknown kinds of file. */
        ONLY_RANDOM,
        /** For documentation and test code, whose made-up secrets are often a hash or a UUID. */
        ONLY_RANDOM_AND_NOT_HEX
    }

    private static final Set<String> XML = words("xml xsd wsdl config jmx pom plist");
    private static final Set<String> CODE =
            words("java kt kts groovy gradle jenkinsfile scala tf hcl json jsonc json5 sql"
                    + " js mjs cjs jsx ts tsx vue py rb go rs cs php c cpp h swift dart jsp");
    private static final Set<String> SETTINGS_AND_SCRIPTS =
            words("conf cfg cnf ini toml env envrc tfvars credentials npmrc netrc"
                    + " service sh bash zsh ps1 bat cmd makefile http rest");
    private static final Set<String> DOCUMENTATION = words("md mdx adoc asciidoc rst apt html htm");
    private static final Set<String> FOR_SAMPLES = words("example sample template dist tpl tmpl");
    private static final Set<String> FOR_TRANSLATIONS =
            words("i18n l10n nls locale locales lang languages translations messages");
    private static final Set<String> FOR_TESTS =
            words("test tests it e2e spec mock mocks fixtures testfixtures __tests__");

    static FileKind of(String path) {
        List<String> directories = Lines.split(path.toLowerCase(Locale.ROOT), '/');
        String name = directories.remove(directories.size() - 1);
        List<String> wordsOfName = Lines.split(name.replace('-', '.').replace('_', '.'), '.');
        String extension = name.substring(name.lastIndexOf('.') + 1);
        Format format = formatOf(extension);
        boolean isSettings = format != Format.LINES
                || SETTINGS_AND_SCRIPTS.contains(extension)
                || name.startsWith(".env")
                || name.contains("dockerfile");
        boolean isTestCode = format == Format.CODE
                && !(Collections.disjoint(FOR_TESTS, directories) && Collections.disjoint(FOR_TESTS, wordsOfName));
        boolean isTranslation = !Collections.disjoint(FOR_TRANSLATIONS, directories) || isMessageBundle(name);
        if (isTestCode || DOCUMENTATION.contains(extension)) {
            return new FileKind(format, Bar.ONLY_RANDOM_AND_NOT_HEX);
        }
        if (!isSettings || isTranslation || !Collections.disjoint(FOR_SAMPLES, wordsOfName)) {
            return new FileKind(format, Bar.ONLY_RANDOM);
        }
        return new FileKind(format, format == Format.CODE ? Bar.CODE : Bar.SETTINGS);
    }

    private static Format formatOf(String extension) {
        if (extension.equals("properties")) {
            return Format.PROPERTIES;
        }
        if (extension.equals("yml") || extension.equals("yaml")) {
            return Format.YAML;
        }
        if (XML.contains(extension)) {
            return Format.XML;
        }
        return CODE.contains(extension) ? Format.CODE : Format.LINES;
    }

    /** For example {@code labels.properties}, {@code texts_de.properties} or {@code texts_pt_br.properties}. */
    private static boolean isMessageBundle(String name) {
        List<String> parts = Lines.split(name.substring(0, Math.max(0, name.lastIndexOf('.'))), '_');
        if (!parts.isEmpty()
                && (parts.get(0).endsWith("messages") || parts.get(0).endsWith("labels"))) {
            return true;
        }
        int count = parts.size();
        return name.endsWith(".properties")
                && ((count > 1 && isLanguage(parts.get(count - 1))) || (count > 2 && isLanguage(parts.get(count - 2))));
    }

    private static boolean isLanguage(String code) {
        return code.length() == 2 && List.of(Locale.getISOLanguages()).contains(code);
    }

    private static Set<String> words(String list) {
        return Set.copyOf(Lines.split(list, ' '));
    }
}
