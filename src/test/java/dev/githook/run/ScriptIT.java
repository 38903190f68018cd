package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.Poms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptIT extends InRepo {
    @Test
    void jobsRunInOrderAndStopAtTheFirstFailure() {
        repo.install(Poms.hook(
                "pre-commit",
                "<a>echo a >>log; echo quiet</a>"
                        + Poms.job("b", "echo loud\nfalse\necho b >>log", "<hint>ask the team</hint>")
                        + "<c>echo c >>log</c>"));

        repo.commit("fix: x")
                .fails()
                .says("ok      a", "failed  b", "exit code 1", "loud", "hint: ask the team")
                .omits("quiet");

        assertThat(repo.read("log")).isEqualTo("a\n");
    }

    @Test
    void aHereDocumentMayBeIndentedWithThePom() {
        repo.install(Poms.hook(
                "pre-commit",
                "<![CDATA[\n      cat >out <<EOF\n      a\n        b\n      EOF\n      echo end >>out\n]]>"));

        repo.commit("fix: x").succeeds();

        assertThat(repo.read("out")).isEqualTo("a\n  b\nend\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#!/bin/sh\r\n. \"$(dirname \"$0\")/lib.sh\"\r\ncp \"$1\" \"$target\"\r\n",
                "\ufeff#!/usr/bin/env bash\n[[ -f $1 ]] && cp \"$1\" out\n",
                "cp \"$1\" out\r\n",
                "\ufeff#!/usr/bin/env python3\r\nimport shutil, sys\r\nshutil.copy(sys.argv[1], 'out')\r\n"
            })
    void aScriptRunsHoweverItWasSaved(String script) {
        repo.write("scripts/lib.sh", "target=out\n")
                .write("scripts/copy", script)
                .install(Poms.hook("commit-msg", "<copy><script>scripts/copy</script></copy>"));

        repo.commit("fix: x").succeeds();

        assertThat(repo.read("out")).isEqualTo("fix: x\n");
    }

    @Test
    void aHuskyDirectoryWorksWithoutHusky() {
        repo.write(
                        ".husky/pre-commit",
                        "#!/usr/bin/env sh\n. \"$(dirname -- \"$0\")/_/husky.sh\"\n\nlint\necho unreachable\n")
                .script("node_modules/.bin/lint", "#!/bin/sh\necho lint says no\nexit 1\n")
                .install("<hooksDirectory>.husky</hooksDirectory>");

        repo.commit("fix: x").fails().says("lint says no").omits("unreachable");
    }

    @Test
    void aHookOfHuskyRunsUnderShAtTheTopWhateverItsFirstLine() {
        repo.write(".husky/pre-commit", "#!/usr/bin/env python3\ncat at-the-top\nfalse\necho unreachable\n")
                .write("at-the-top", "it is the top\n")
                .in("app")
                .install("<hooksDirectory>../.husky</hooksDirectory>");

        repo.commit("fix: x").fails().says("it is the top").omits("unreachable");
    }

    @Test
    void aJobThatNeedsNodeModulesSaysHowToGetThem() {
        repo.write("package.json", "{}")
                .write(".husky/pre-commit", "no-such-linter\n")
                .install("<hooksDirectory>.husky</hooksDirectory>");
        repo.commit("fix: x").fails().says("npm install");

        repo.script("node_modules/.bin/no-such-linter", "#!/bin/sh\nexit 1\n");
        repo.commit("fix: x").fails().omits("npm install");
    }

    @Test
    void aJobHasItsDirectoryAndVariables() {
        repo.in("app")
                .write("web/keep", "")
                .install(Poms.hook(
                        "pre-commit",
                        Poms.job(
                                "a",
                                "echo \"$MODE\" {files} >seen",
                                "<directory>web</directory><env><MODE>a b</MODE></env><glob>*.js</glob>")));

        repo.stage("app/web/src/a.js", "")
                .stage("app/b.js", "")
                .commit("fix: x")
                .succeeds();

        assertThat(repo.read("app/web/seen")).isEqualTo("a b src/a.js\n");
    }

    @Test
    void aJobKeepsToItsBranches() {
        repo.install(Poms.hook("pre-commit", Poms.job("a", "false", "<branches>release/*</branches>")));

        repo.commit("fix: x").succeeds();
        repo.git("switch", "-c", "release/1").commit("fix: y").fails();
    }
}
