package dev.githook.base.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.githook.text.DataLimits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataFileTest {
    @TempDir
    Path directory;

    private Data read(String name, String text) throws IOException {
        return DataFile.read(Files.writeString(directory.resolve(name), text), name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'use strict';\nmodule.exports = {rules: {/* a */ 'a-b': [2, \"x\", `y`,],},}; // end",
                "import type {UserConfig} from '@commitlint/types';\nimport {RuleConfigSeverity} from '@commitlint/types';\nconst Config: UserConfig = {rules: {'a-b': [RuleConfigSeverity.Error, 'x', '\\u0079']}};\nexport default Config;",
                "\ufeffconst more = ['x', 'y'] as const\r\nconst rules = {'a-' : 1, 'a-b': [2, ...more]}\r\nexport default {rules} satisfies UserConfig\r\n"
            })
    void plainDataInJavaScriptIsRead(String source) throws IOException {
        assertThat(read("a.ts", source).get("rules").get("a-b").texts()).containsExactly("2", "x", "y");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.js   | module.exports = {⏎a: require('x')} | a.js:2: "require('x')}" is not plain data
            a.js   | module.exports = {⏎a: "x}           | a.js:2: a string does not end
            a.js   | module.exports = {a: 1};⏎a.b = 2    | a.js:2: "a.b = 2" is not plain data
            a.yml  | a: 1⏎b: [⏎c: }                      | a.yml:3:
            a.yml  | a: &x [*x]                          | a.yml:1: its aliases make it too large or endless
            a.json | {"a": 1⏎"b": 2}                     | a.json:2:
            """)
    void anErrorHasTheFileTheLineAndTheCause(String name, String text, String expected) {
        assertThatThrownBy(() -> read(name, text.replace('⏎', '\n'))).hasMessageStartingWith(expected);
    }

    @ParameterizedTest
    @CsvSource({"a.yml, 'a: '", "a.json, '{\"a\": '", "a.js, 'export default '"})
    void deepNestingIsRefused(String name, String start) {
        assertThatThrownBy(() -> read(name, start + "[".repeat(50_000) + "]".repeat(50_000)))
                .hasMessageContaining(name + ":1:", DataLimits.TOO_DEEP);
    }

    @Test
    void aliasesCannotMultiplyAFile() {
        String bomb = IntStream.range(1, 40)
                .mapToObj(i -> "a%d: &a%d [*a%d, *a%3$d]\n".formatted(i, i, i - 1))
                .collect(Collectors.joining("", "a0: &a0 [x]\n", ""));

        assertThatThrownBy(() -> read("a.yml", bomb)).hasMessageContaining("too large");
    }
}
