package dev.githook.setup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.pom.XmlFile;
import dev.githook.fixture.Plans;
import dev.githook.fixture.Poms;
import dev.githook.text.Glob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdoptionTest {
    @TempDir
    Path directory;

    private Adoption adoption;

    /** What {@code init} puts into the configuration, without the white space between elements. */
    private String adopt(String file, String content, String... builtIns) throws IOException {
        Files.writeString(directory.resolve(file), content);
        Path pom = Files.writeString(directory.resolve("pom.xml"), Poms.with(""));
        adoption = new ProjectScan(
                        Plans.files(directory, pom),
                        ConfigElement.absent(),
                        List.of("io.github.phillipuniverse:githook-maven-plugin", "dev.githook:githook-maven-plugin"),
                        List.of(builtIns))
                .adopt();
        XmlFile edited = adoption.addTo(XmlFile.read(pom), ConfigElement.absent());
        assertThat(Plans.read(edited.text(), Plans.files(directory, pom), false).messages())
                .isPresent();
        assertThat(adoption.addTo(edited, Plans.configurationOf(edited.text())).text())
                .isEqualTo(edited.text());
        return edited.text()
                .replaceAll("(?s).*<configuration>|</configuration>.*", "")
                .replaceAll(">\\s+<", "><")
                .strip();
    }

    @Test
    void theBuildsPluginsBecomeJobsAndOtherHookPluginsAreNamed() throws IOException {
        assertThat(adopt("README.md", "", "spotless", "checkstyle"))
                .isEqualTo("<hooks><pre-commit><spotless/><checkstyle/></pre-commit></hooks>");
        assertThat(adoption.notes())
                .filteredOn(note -> note.contains("writes over hooks"))
                .singleElement()
                .asString()
                .contains("phillipuniverse");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void preCommit(boolean savedOnWindows) throws IOException {
        String config = """
                exclude: ^vendor/
                repos:
                  - repo: https://github.com/pre-commit/pre-commit-hooks
                    hooks:
                      - {id: check-added-large-files, args: [--maxkb=1], exclude: '\\.(png|jpe?g)$'}
                      - {id: no-commit-to-branch, args: [-b, trunk]}
                      - {id: mixed-line-ending, args: [--odd]}
                  - repo: local
                    hooks:
                      - {id: tests, entry: sh -c 'a; b', language: system, types: [java], pass_filenames: false, stages: [push]}
                  - repo: https://example.com/hooks
                    hooks: [{id: spell}]
                """;

        assertThat(adopt(".pre-commit-config.yaml", savedOnWindows ? "\ufeff" + config.replace("\n", "\r\n") : config))
                .isEqualTo(
                        "<hooks><pre-commit><check-added-large-files><maxKb>1</maxKb><exclude>vendor/**,*.png,*.jpeg,*.jpg</exclude></check-added-large-files>"
                                + "<no-commit-to-branch><branch>trunk</branch></no-commit-to-branch></pre-commit>"
                                + "<pre-push><tests><glob>*.java</glob><exclude>vendor/**</exclude><run>sh -c 'a; b'</run></tests></pre-push></hooks>"
                                + "<replaces><pre-commit>check-added-large-files,no-commit-to-branch,tests</pre-commit></replaces>");
        assertThat(adoption.warnings())
                .hasSize(2)
                .anyMatch(text -> text.contains("\"spell\""))
                .anyMatch(text -> text.contains("--odd"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"types: [text]", "types: [file, text]", "types_or: [text, java]"})
    void aPreCommitEntryForTextGetsNoBinaryFile(String types) throws IOException {
        String config = "repos: [{repo: local, hooks: [{id: fix, entry: fix, language: system, " + types + "}]}]";

        assertThat(adopt(".pre-commit-config.yaml", config))
                .contains("<fix><textOnly>true</textOnly><run>fix {files}</run><onFailure>retry</onFailure></fix>");
    }

    @Test
    void lefthook() throws IOException {
        assertThat(adopt("lefthook.yml", """
                pre-commit:
                  parallel: true
                  commands:
                    lint: {root: web/, glob: "web/src/*.js", run: "eslint {staged_files}", skip: [merge], fail_text: see above}
                commit-msg:
                  jobs:
                    - run: check {1}
                """))
                .isEqualTo(
                        "<hooks><pre-commit parallel=\"true\"><lint><glob>src/**/*.js</glob><run>eslint {files}</run><skip>merge</skip><hint>see above</hint><directory>web</directory></lint></pre-commit>"
                                + "<commit-msg><check><run>check \"$1\"</run></check></commit-msg></hooks><replaces><lefthook>all</lefthook></replaces>");
    }

    @Test
    void lintStagedInJavaScript() throws IOException {
        assertThat(adopt(
                        ".lintstagedrc.cjs",
                        "module.exports = {\n  '{,src/**/}*.{md,java}': ['prettier --write', 'git add'],\n};\n"))
                .isEqualTo(
                        "<hooks><pre-commit><prettier><glob>/{,src/**/}*.{md,java}</glob><run>PATH=\"node_modules/.bin:$PATH\" prettier --write {files}</run></prettier></pre-commit></hooks>"
                                + "<replaces><lint-staged>all</lint-staged></replaces>");
    }

    @Test
    void aFileWithCodeIsNamedWithItsLine() throws IOException {
        assertThat(adopt("lint-staged.config.js", "export default {\n  '*.ts': () => 'tsc',\n};\n"))
                .isEmpty();
        assertThat(adoption.warnings())
                .singleElement()
                .asString()
                .startsWith("lint-staged.config.js:2: \"() => 'tsc',\" is not plain data");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "^vendor/",
                "\\.java$",
                "^(src|docs)/.*\\.md$",
                "^a/b\\.txt$|\\.ya?ml$",
                "test",
                "(?x)^(\n  a/.*|\n  b.txt\n)$",
                "^a/[^/]+\\.md$",
                "b.txt$"
            })
    void aRegularExpressionSelectsTheSameFilesAsItsTranslation(String regex) {
        List<String> paths = List.of(
                "vendor/a",
                "x/vendor/a",
                "A.java",
                "src/A.java",
                "src/a.md",
                "docs/x/y.md",
                "a.md",
                "a/b.txt",
                "a/c.md",
                "x/a/b.txt",
                "b.txt",
                "bxtxt",
                "c.yml",
                "d/c.yaml",
                "src/test/A");

        assertThat(paths.stream().filter(Glob.forPaths(FilePatterns.ofRegex(regex))::matches))
                .containsExactlyElementsOf(paths.stream()
                        .filter(Pattern.compile(regex).asPredicate())
                        .toList());
    }
}
