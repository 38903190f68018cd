package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.Outcome;
import java.nio.charset.Charset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MessageHookIT extends InRepo {
    @BeforeEach
    void install() {
        repo.install("");
    }

    /** Commits through an editor that puts the text above whatever git prepared. */
    private Outcome edit(String text, String... options) {
        repo.write("../typed", text)
                .script("../editor", "#!/bin/sh\ncat ../typed \"$1\" >../edited && cp ../edited \"$1\"\n");
        return repo.with("GIT_EDITOR", temp + "/editor").sh("git commit -q --allow-empty " + String.join(" ", options));
    }

    @Test
    void aRejectedMessageCanBeTakenUpAgain() {
        repo.commit("Fix the thing\n\nA long explanation.")
                .fails()
                .says("git commit -e -F .git/githook/rejected-message")
                .omits("\033");

        repo.with("GIT_EDITOR", "sed -i 1s/Fix/fix:/")
                .git("commit", "--allow-empty", "-e", "-F", ".git/githook/rejected-message");

        assertThat(repo.ask("log", "-1", "--format=%B")).isEqualTo("fix: the thing\n\nA long explanation.");
    }

    @ParameterizedTest
    @CsvSource({"--amend, git commit --amend -e -F", "-va, git commit -a -e -F", "a.txt, Add the paths"})
    void theRetryMakesTheSameKindOfCommit(String option, String advice) {
        repo.write("a.txt", "").record("feat: a").write("a.txt", "changed");

        repo.commit("bad", option).fails().says(advice);
    }

    @Test
    void fromASubdirectoryTheRetryCommandStillFindsTheFile() {
        repo.in("sub").commit("bad").fails().says("-F " + repo.path(".git/githook/rejected-message"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"#", ";", "auto"})
    void commentsAndTheDiffAreCut(String commentChar) {
        repo.git("config", "core.commentChar", commentChar).stage("x".repeat(120), "y".repeat(200));

        // Newer versions of git say that "auto" is deprecated.
        assertThat(edit("\n\nfix: 测试  \r\n", "-v").succeeds().output().lines())
                .allMatch(line -> line.startsWith("hint:") || line.contains("is deprecated"));
    }

    @Test
    void aTemplatesCommentsAreCut() {
        repo.write("../template", "# " + "type(scope): subject ".repeat(9) + "\n")
                .git("config", "commit.template", "../template");

        assertThat(edit("fix: 测试\n").succeeds().output()).isEmpty();
    }

    @Test
    void aHashLineCountsWhenGitKeepsIt() {
        repo.commit("#12 first\n\nfix: x").fails().says("#12 first");
        edit("#12 first\n\nfix: x\n").succeeds();
    }

    @Test
    void anAmendWithoutARealEditorHasItsCommentsCut() {
        repo.stage("x".repeat(120), "").commit("fix: x").succeeds();

        repo.with("GIT_EDITOR", ":")
                .tryGit("commit", "-q", "--amend")
                .succeeds()
                .omits("githook");
    }

    @Test
    void anEmptyMessageIsLeftToGit() {
        edit("").fails().says("empty commit message").omits("githook");
    }

    @ParameterizedTest
    @CsvSource({"GBK, 测", "Shift_JIS, 表", "ISO-8859-1, é"})
    void theCommitEncodingIsFollowed(String encoding, String letter) {
        repo.git("config", "i18n.commitEncoding", encoding);

        repo.write("m", ("fix: " + letter.repeat(95)).getBytes(Charset.forName(encoding)))
                .tryGit("commit", "--allow-empty", "-F", "m")
                .succeeds()
                .omits("githook");
        repo.write("m", ("fix: " + letter.repeat(96)).getBytes(Charset.forName(encoding)))
                .tryGit("commit", "--allow-empty", "-F", "m")
                .fails()
                .says("101 characters", letter);
    }

    @ParameterizedTest
    @ValueSource(strings = {"C", "tr_TR.UTF-8"})
    void theLocaleChangesNothing(String locale) {
        repo.with("LC_ALL", locale).commit("FIX: 测试一下").fails().says("try:   fix: 测试一下");
    }

    @Test
    void aByteOrderMarkIsNamed() {
        repo.write("m", "\ufefffix: x\r\n")
                .tryGit("commit", "--allow-empty", "-F", "m")
                .succeeds()
                .says("BOM");
    }

    @Test
    void gitsOwnMergesAndRevertsPass() {
        repo.record("feat: a")
                .git("switch", "-c", "topic")
                .write("b", "")
                .record("feat: b")
                .git("switch", "main")
                .write("c", "")
                .record("feat: c");

        repo.git("merge", "--no-edit", "topic")
                .git("revert", "-n", "HEAD^")
                .git("commit", "--no-edit")
                .git("commit", "--allow-empty", "--fixup=HEAD");

        assertThat(repo.ask("log", "-3", "--format=%s")).contains("Merge branch", "fixup! Revert");
    }
}
