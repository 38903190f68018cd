package dev.githook.run.wizard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.githook.fixture.Plans;
import dev.githook.fixture.Poms;
import dev.githook.message.Linter;
import dev.githook.message.Policy;
import dev.githook.plan.Plan;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuestionFlowTest {
    @TempDir
    Path directory;

    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

    private QuestionFlow interview(String configuration, String typed) {
        Plan plan = Plans.in(directory, configuration);
        Policy policy = plan.messages().orElseThrow().policy();
        Prompts prompts =
                new NumberedPrompts(new BufferedReader(new StringReader(typed)), new PrintStream(screen, true, UTF_8));
        return new QuestionFlow(
                prompts,
                new Linter(policy, List.of()),
                new MessageComposer(
                        policy, Optional.of("Signed-off-by: A <a@example.com>").filter(policy::demands)),
                new Suggestions(policy, plan, List.of("core/A.java"), "feature/ABC-123-x"),
                plan.wizard(),
                answers -> {});
    }

    private String message(String configuration, String... lines) {
        QuestionFlow interview = interview(configuration, String.join("\n", lines) + "\n");
        return interview.conduct(interview.suggested());
    }

    @Test
    void suggestsTheModuleAndTheBranchsIssue() throws IOException {
        Files.writeString(
                directory.resolve("pom.xml"), Poms.project("root", "<modules><module>core</module></modules>"));
        Files.writeString(
                Files.createDirectory(directory.resolve("core")).resolve("pom.xml"), Poms.project("demo-core", ""));

        assertThat(message(
                        "<commitMessage><scopes>{modules}</scopes></commitMessage>",
                        "1",
                        "",
                        "add retry",
                        "one\\ntwo",
                        "no timeout",
                        ""))
                .isEqualTo("feat(core)!: add retry\n\none\ntwo\n\nBREAKING CHANGE: no timeout\nRefs: ABC-123");
        assertThat(screen.toString(UTF_8)).contains("(88 characters left)");
    }

    @Test
    void asksAgainUntilTheRulesAreMet() {
        String rules =
                "<commitMessage><preset>angular-strict</preset><rules><signed-off-by/><body-empty when='never'/><body-max-line-length>10</body-max-line-length></rules></commitMessage>";

        assertThat(message(
                        rules + "<wizard><skipQuestions>body,issues</skipQuestions></wizard>",
                        "chore",
                        "fix",
                        "Core",
                        "-",
                        "",
                        "Mend it.",
                        "fix it",
                        "gone",
                        "because it was broken"))
                .isEqualTo(
                        "fix: fix it\n\nbecause it\nwas broken\n\nBREAKING CHANGE: gone\nSigned-off-by: A <a@example.com>");
        assertThat(screen.toString(UTF_8))
                .contains("[type-enum]", "[scope-case]", "[subject-empty]", "[subject-full-stop]", "[body-empty]");
    }

    @Test
    void speaksTheTeamsLanguage() {
        String wizard =
                "<wizard><types><fix>修复</fix></types><questions><subject>简述</subject></questions><skipQuestions>scope,body,breaking,issues</skipQuestions></wizard>";

        assertThat(message(wizard, "1", "字符兼容")).isEqualTo("fix: 字符兼容");
        assertThat(screen.toString(UTF_8)).contains("修复", "简述");
    }

    @Test
    void aTeamsOwnLayoutIsAskedWhole() {
        assertThat(message(
                        "<commitMessage><headerPattern>^(?&lt;type>\\w+) - (?&lt;subject>.+)</headerPattern></commitMessage>",
                        "fix: x",
                        "fix - x",
                        "",
                        "",
                        "7"))
                .isEqualTo("fix - x\n\nRefs: #7");
    }

    @Test
    void acceptingEveryAnswerOfAnAmendChangesNothing() {
        String message = "fix(a)!: b\n\nprints \\n\nand | more\n\nBREAKING CHANGE: c\nd\nCloses #1\nChange-Id: I1";
        QuestionFlow interview = interview("", "\n".repeat(6));
        Policy policy = interview.linter().policy();

        assertThat(interview.conduct(Answers.from(policy.parser().parse(message), policy)))
                .isEqualTo(message);
    }

    @Test
    void theEndOfInputIsAnError() {
        assertThatThrownBy(() -> message("", "feat")).hasMessageContaining("the input ended");
    }

    @Test
    void offersTheCorrectionAsTheNextAnswer() {
        assertThat(message(
                        "<wizard><skipQuestions>scope,body,breaking,issues</skipQuestions></wizard>",
                        "fix",
                        "Handle a timeout.",
                        ""))
                .isEqualTo("fix: handle a timeout");
    }
}
