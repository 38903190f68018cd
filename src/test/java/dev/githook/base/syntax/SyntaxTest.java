package dev.githook.base.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"a": {"a": 1}, "b": [{"a": 2}]} | ``
            {"a": 1,⏎"a": 2}                 | 2:the key "a" is there twice
            [1,⏎]                            | 2:unexpected text
            {"a": 1,⏎}                       | 2:a key is missing
            {"a": 1⏎"b": 2}                  | 2:a comma or a } is missing
            [1⏎2]                            | 2:a comma or a ] is missing
            {} {}                            | 1:unexpected text
            ["\\q"]                          | 1:Invalid escape sequence
            ``                               | 1:End of input
            """)
    void json(String text, String problem) {
        assertThat(new JsonSyntax().apply(text.replace('⏎', '\n')).replaceFirst("(;| \\(column).*", ""))
                .isEqualTo(problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a: @project.version@⏎---⏎a: !Ref b | ``
            a: &x {a: 1}⏎b: {<<: *x, a: 2}     | ``
            1: a⏎'1': b                        | ``
            a: [a, a]⏎"a": 2                   | 2:the key "a" is there twice
            a: *x                              | 1:the alias *x has no anchor
            a:⏎  b: 1⏎ c: 2                    | 3:expected <block end>, but found '<block mapping start>'
            """)
    void yaml(String text, String problem) {
        assertThat(new YamlSyntax().apply(text.replace('⏎', '\n'))).isEqualTo(problem);
    }
}
