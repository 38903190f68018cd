package dev.githook.message;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.Plans;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PresetTest {
    static List<String> broken(Linter linter, String message) {
        return linter.check(message).problems().stream().map(Problem::rule).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "test: 测试一下",
                "fix(兼容性): 字符兼容优化",
                "chore(deps): обновлены зависимости",
                "feat($browser): onUrlChange event (popstate/hashchange/polling)",
                "revert: feat(pencil): add 'graphiteWidth' option",
                "feat(api)!: drop v1",
                "docs: `README` is shorter",
                "fix: wait for it...",
                "fix: x\n\nSigned-off-by: A <a@example.com>\nChange-Id: I0123",
                "fix: x\n\nSigned-off-by: A <a@example.com>\n(cherry picked from commit 0123456789)",
                "fix: x\n\nThe bug that was reported\nin #12 is back, as agreed\nin #13.",
            })
    void angularAccepts(String message) {
        assertThat(broken(Plans.linter(""), message)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            faet: x                                  | type-enum
            Feat: x                                  | type-enum type-case
            feat: Add x                              | subject-case
            feat:    Add x                           | subject-case
            feat: Обновлены зависимости              | subject-case
            feat: add x.                             | subject-full-stop
            : add x                                  | type-empty
            test                                     | header-format
            Merge everything                         | header-format
            wip~~Merge branch 'x'                    | header-format
            feat: x~body                             | body-leading-blank
            feat: x~~body~Closes #1                  | footer-leading-blank
            feat: x~~BREAKING CHANGES: y             | breaking-change-format
            feat: x~~BREAKING CHANGE y               | breaking-change-format
            """)
    void angularFinds(String message, String rules) {
        assertThat(broken(Plans.linter(""), message.replace('~', '\n'))).containsExactly(rules.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"chore: x, type-enum", "feat!: x, subject-exclamation-mark", "feat(Core): x, scope-case"})
    void onlyStrictFinds(String message, String rule) {
        assertThat(broken(Plans.linter("<preset>angular-strict</preset>"), message))
                .containsExactly(rule);
        assertThat(broken(Plans.linter("<preset>conventional</preset>"), message))
                .isEmpty();
    }

    @Test
    void lengthsCountCodePoints() {
        assertThat(broken(Plans.linter(""), "feat: " + "😀".repeat(94))).isEmpty();
        assertThat(broken(Plans.linter(""), "feat: " + "😀".repeat(95))).containsExactly("header-max-length");
    }

    @Test
    void linesThatCannotBeWrappedMayBeLong() {
        String filler = "x".repeat(120);
        assertThat(broken(
                        Plans.linter(""),
                        "fix: x\n\nsee https://example.com/" + filler + "\n\nCo-authored-by: A <" + filler
                                + "@example.com>"))
                .isEmpty();
        assertThat(broken(Plans.linter(""), "fix: x\n\n" + filler + "\n\nRefs: " + filler))
                .containsExactly("body-max-line-length", "footer-max-line-length");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Merge branch 'x'",
                "Merge branch 'a' into 'main'",
                "Merge branches 'a' and 'b'",
                "Merge tag 'v1'",
                "Merge commit '0123abc'",
                "Merge remote-tracking branches 'origin/a' and 'origin/b'",
                "Merge ../other",
                "Merge example.com:team/repo",
                "Merge pull request #1 from a/b",
                "Merge pull request 7 from topic into main",
                "Merge 0123abc into 4567def",
                "Merged in topic (pull request #1)",
                "Pull request #3: Topic",
                "Merged PR 12: Add retry",
                "Squashed commit of the following:",
                "Revert \"feat: x\"",
                "Reapply \"feat: x\"",
                "fixup! feat: x",
                "squash! feat: x",
                "amend! feat: x",
                "[maven-release-plugin] prepare release demo-1.0",
                "v1.2.3",
                "chore(release): 1.2.3-beta.1 [skip ci]"
            })
    void headersThatToolsWriteAreIgnored(String header) {
        assertThat(Plans.linter("").check(header).ignored()).isTrue();
        assertThat(Plans.linter("<defaultIgnores>false</defaultIgnores>")
                        .check(header)
                        .ignored())
                .isFalse();
    }

    @Test
    void aTeamCanIgnoreHeadersAndAuthors() {
        Linter linter = Plans.linter("<ignores>^WIP{1,2}\\b</ignores><ignoreAuthors>dependabot[bot]</ignoreAuthors>");

        assertThat(linter.check("WIP x").ignored()).isTrue();
        assertThat(linter.check("x\n\nWIP x").ignored()).isFalse();
        assertThat(linter.check("Bump x", "dependabot[bot] <bot@example.com>").ignored())
                .isTrue();
        assertThat(linter.check("Bump x", "Test <test@example.com>").rejects()).isTrue();
    }

    @Test
    void anotherLayoutIsReadByNamedGroups() {
        Linter linter = Plans.linter(
                "<headerPattern><![CDATA[^\\[[A-Z]+-\\d+] (?<type>\\w+)(?:\\((?<scope>.+)\\))?: (?<subject>.+)$]]></headerPattern>");

        assertThat(broken(linter, "[ABC-1] feat: x")).isEmpty();
        assertThat(broken(linter, "[ABC-1] faet: X")).containsExactly("type-enum", "subject-case");
        assertThat(broken(linter, "feat: x")).containsExactly("header-format");
    }

    @Test
    void freeHeadersPassOnceNothingDemandsATypeOrSubject() {
        Linter linter = Plans.linter("<rules><type-empty level='off'/><subject-empty level='off'/></rules>");

        assertThat(broken(linter, "Add retry")).isEmpty();
        assertThat(broken(linter, "x".repeat(101))).containsExactly("header-max-length");
    }
}
