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
            Spellings.Spelling spelling = match.spelling();
            FileKind place = spelling.isTelling() ? new FileKind(FileKind.Format.LINES, FileKind.Bar.SETTINGS) : file;
            NamedValueRule.judge(match.value(), spelling.kind(), place, verdicts);
        }
        return verdicts;
    }
}
