package dev.githook.plan.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.githook.base.config.ConfigurationError;
import dev.githook.base.project.ProjectFiles;
import dev.githook.fixture.Plans;
import dev.githook.fixture.Poms;
import dev.githook.message.Linter;
import dev.githook.message.Policy;
import dev.githook.message.RuleSetting;
import dev.githook.plan.Plan;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommitlintFileTest {
    private static final String JSON = """
            {
            \t"extends": ["@commitlint/config-conventional"],
            \t"rules": {"header-max-length": [2, "always", 20], "scope-enum": [1, "always", ["核心"]], "subject-case": [0]}
            }
            """;

    @TempDir
    Path directory;

    private List<String> problems(String commitMessage, String message) {
        Policy policy = Plans.in(directory, "<commitMessage>" + commitMessage + "</commitMessage>")
                .messages()
                .orElseThrow()
                .policy();
        return new Linter(policy, List.of())
                .check(message).problems().stream()
                        .map(problem -> problem.level() + " " + problem.rule())
                        .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void jsonIsReadHoweverItWasSaved(String encoding) throws IOException {
        Files.writeString(
                directory.resolve(".commitlintrc"), "\ufeff" + JSON.replace("\n", "\r\n"), Charset.forName(encoding));

        assertThat(problems("", "feat(核心): Short")).isEmpty();
        assertThat(problems("", "feat(api): far too long"))
                .containsExactly("WARNING scope-enum", "ERROR header-max-length");
    }

    @Test
    void thePomWins() throws IOException {
        Files.writeString(directory.resolve(".commitlintrc.json"), JSON);

        assertThat(problems(
                        "<scopes>api</scopes><rules><header-max-length>50</header-max-length></rules>",
                        "feat(api): far too long"))
                .isEmpty();
    }

    @Test
    void withoutExtendsOnlyItsOwnRulesApply() throws IOException {
        Files.writeString(directory.resolve(".commitlintrc.yml"), "rules:\n  header-min-length: [2, always, 5]\n");

        assertThat(problems("", "Anything goes.")).isEmpty();
        assertThat(problems("", "wip")).containsExactly("ERROR header-min-length");
    }

    @Test
    void aPrintedConfigurationIsRead() throws IOException {
        Files.writeString(directory.resolve("lint.json"), """
                {"extends": ["some-shared-config"], "formatter": "@commitlint/format", "plugins": {},
                 "parserPreset": {"parserOpts": {"headerPattern": {}, "issuePrefixes": ["ABC-"]}},
                 "rules": {"references-empty": [2, "never"], "body-max-length": [2, "always", null],
                           "scope-enum": [2, "always", {"scopes": ["a", "b"], "delimiters": ["+"], "scopesByType": {"docs": ["c"]}}]}}""");

        assertThat(problems("<configFile>lint.json</configFile>", "fix(a+b): x ABC-1\n\nbody"))
                .isEmpty();
        assertThat(problems("<configFile>lint.json</configFile>", "docs(a): x #1"))
                .containsExactly("ERROR scope-enum", "ERROR references-empty");
    }

    @Test
    void numberedGroupsOfAHeaderPatternGetTheirNames() throws IOException {
        Files.writeString(directory.resolve(".commitlintrc.yaml"), """
                extends: '@commitlint/config-angular'
                parserPreset:
                  parserOpts:
                    headerPattern: '^\\((\\d+)\\) (\\w+) (.+)$'
                    headerCorrespondence: [ticket, type, subject]
                """);

        assertThat(problems("", "(1) chore x")).containsExactly("ERROR type-enum");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"extends": "other"}                       | .commitlintrc, extends: "other" is neither
            {"rules": {"type-enun": [2, "always"]}}    | rules.type-enun: rule "type-enun" is unknown; did you mean "type-enum"?
            {"rules": {"type-enum": "error"}}          | write [level, when, value]
            {"rules": {"a": [2,                        | neither JSON nor YAML
            {}                                         | neither "extends" nor "rules"
            ''                                         | must hold a mapping
            """)
    void aMistakeIsNamed(String content, String expected) throws IOException {
        Files.writeString(directory.resolve(".commitlintrc"), content);

        assertThatThrownBy(() -> problems("", "x"))
                .isInstanceOf(ConfigurationError.class)
                .hasMessageContaining(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            package.json          | {"commitlint": %s}
            commitlint.config.mjs | export default %s
            """)
    void aConfigurationForNodeIsReadFromADirectoryAboveThePom(String name, String form) throws IOException {
        Files.writeString(
                directory.resolve(name), form.formatted("{\"rules\": {\"header-min-length\": [2, \"always\", 5]}}"));

        Plan plan = Plans.read(Poms.with(""), Plans.files(directory, directory.resolve("server/pom.xml")), false);

        assertThat(plan.messages().orElseThrow().policy().rules())
                .map(RuleSetting::name)
                .contains("header-min-length")
                .doesNotContain("type-enum");
    }

    @Test
    void aFileWithCodeIsNamedAndThePresetApplies() throws IOException {
        Files.writeString(directory.resolve("commitlint.config.js"), "module.exports = {\n  ignores: [m => true]};");
        ProjectFiles projectFiles = Plans.files(directory, directory.resolve("pom.xml"));

        Plans.read(Poms.with(""), projectFiles, false);

        assertThat(projectFiles.notes())
                .singleElement()
                .asString()
                .contains("commitlint.config.js:2:", "--print-config");
        assertThat(problems("<level>warning</level>", "faet: x")).containsExactly("WARNING type-enum");
    }
}
