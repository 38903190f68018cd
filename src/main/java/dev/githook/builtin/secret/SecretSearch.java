package dev.githook.builtin.secret;

import dev.githook.builtin.content.ParserLibraries;
import dev.githook.text.SettingNode;
import java.util.List;
import java.util.Optional;

/**
 * Finds the secrets in the text of a file.
 *
 * @param scope what is searched for
 * @param yaml is asked only about YAML that has a word such as "password"
 */
public record SecretSearch(Scope scope, SettingNode.Parser yaml) {
    private static final int LONGEST_COMMENT_LINE = 200;

    public enum Scope {
        ALL,
        PRIVATE_KEYS
    }

    /** {@code parserJars} is empty in a plan that an earlier release has written. YAML is then searched only by line. */
    public static SecretSearch of(Scope scope, List<String> parserJars) {
        if (parserJars.isEmpty()) {
            return new SecretSearch(scope, text -> Optional.empty());
        }
        return new SecretSearch(
                scope,
                text -> ParserLibraries.create("YamlSettings", SettingNode.Parser.class, parserJars)
                        .parse(text));
    }

    public List<Secret> secretsIn(String path, String text) {
        return judge(path, text).secrets();
    }

    /** A fixed format says most about a value, and a file's parser says more than a search in its text. */
    Verdicts judge(String path, String text) {
        Verdicts verdicts = new Verdicts();
        PrivateKeys.search(text, verdicts);
        if (scope == Scope.PRIVATE_KEYS) {
            return verdicts;
        }
        ProviderTokens.search(text, verdicts);
        FileKind file = FileKind.of(path);
        TextSearch search = new TextSearch(text, file.format());
        if (search.hasWordOfASecret()) {
            for (NamedValue value : ParsedSettings.in(text, file.format(), yaml)) {
                NamedValueRule.judge(value, Spellings.IN_A_SETTING, file, verdicts);
            }
        }
        for (TextSearch.Match match : search.matches()) {
            NamedValueRule.judge(match.value(), match.spelling().kind(), kindAround(match, text, file), verdicts);
        }
        return verdicts;
    }

    private static FileKind kindAround(TextSearch.Match match, String text, FileKind file) {
        if (match.spelling().isTelling()) {
            return new FileKind(FileKind.Format.LINES, FileKind.Bar.SETTINGS);
        }
        String before = text.substring(
                Math.max(0, match.value().start() - LONGEST_COMMENT_LINE),
                match.value().start());
        boolean isInJavadoc = file.format() == FileKind.Format.CODE
                && before.substring(before.lastIndexOf('\n') + 1).stripLeading().startsWith("* ");
        return isInJavadoc ? new FileKind(file.format(), FileKind.Bar.ONLY_RANDOM_AND_NOT_HEX) : file;
    }
}
