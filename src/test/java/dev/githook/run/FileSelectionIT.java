package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.NeedsLinux;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Slow;
import dev.githook.text.Lines;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileSelectionIT extends InRepo {
    private static final String LIST = "printf '%s\\n' {files} >>../seen";
    private static final List<String> ODD_NAMES = List.of(
            "a b.txt",
            "it's \"q\".txt",
            "$(touch pwned).txt",
            "-rf.txt",
            "*.txt",
            "new\nline.txt",
            "测试.txt",
            "@args.txt",
            "back\\slash.txt",
            ":(x),y.txt");

    private List<String> seen() {
        return repo.has("../seen") ? repo.read("../seen").lines().toList() : List.of();
    }

    @Test
    @NeedsPosix
    void aCommitGivesTheStagedRegularFilesThatMatch() {
        repo.write("old.txt", "old").write("gone.txt", "").write("same.txt", "").record("feat: x");
        repo.install(
                Poms.hook("pre-commit", Poms.job("job", LIST, "<glob>*.{txt,md}</glob><exclude>gen/**</exclude>")));
        repo.git("mv", "old.txt", "renamed.txt")
                .git("rm", "gone.txt")
                .stage("d/new.md", "")
                .stage("gen/a.txt", "")
                .stage("A.java", "")
                .write("same.txt", "unstaged");
        repo.write("later.txt", "x")
                .git("add", "-N", "later.txt")
                .sh("ln -s A.java link.txt && git add link.txt")
                .succeeds();
        repo.git("update-index", "--add", "--cacheinfo", "160000," + repo.ask("rev-parse", "HEAD") + ",module.txt");

        repo.commit("fix: x").succeeds().says("2 files");

        assertThat(seen()).containsExactly("d/new.md", "renamed.txt");
    }

    @Test
    void noMatchMeansNoJobAndNoOutput() {
        repo.install(Poms.onText("false"));

        assertThat(repo.stage("A.java", "").commit("fix: x").succeeds().output())
                .isEmpty();
    }

    @Test
    void anyNameIsDataEvenInThePlainestLocale() {
        repo.install(
                Poms.onText(
                        "sed -i s/bad/good/ {files}\nsh -c \"ls {files}\"; sh -c 'ls {files}'; ls \"{files}\"; echo \"$(ls {files})\" {files:csv} '{files:regex}'"));
        ODD_NAMES.forEach(name -> repo.stage(name, "bad\n").write(name, "bad\nmine\n"));

        repo.with("LANG", "C").commit("fix: x").succeeds();

        assertThat(ODD_NAMES)
                .allMatch(name -> repo.show("HEAD:" + name).equals("good\n")
                        && repo.read(name).equals("good\nmine\n"));
        assertThat(repo.has("pwned")).isFalse();
    }

    @Test
    @NeedsLinux
    void aNameThatIsNotUtf8IsPassedOverAloud() {
        repo.install(Poms.onText(LIST));
        repo.stage("a.txt", "")
                .sh("touch \"$(printf 'caf\\351.txt')\" && git add caf*")
                .succeeds();

        repo.commit("fix: x").succeeds().says("not UTF-8");

        assertThat(seen()).containsExactly("a.txt");
        repo.sh("rm caf*").succeeds();
    }

    @Test
    void theOtherPlaceholders() {
        repo.write("core/pom.xml", Poms.project("demo-core", "")).write("idle/pom.xml", Poms.project("idle", ""));
        repo.write(
                        "pom.xml",
                        Poms.project(
                                "demo",
                                "<modules><module>core</module><module>idle</module></modules>"
                                        + Poms.build(Poms.onText(
                                                "printf '%s\\n' {modules} {files:csv} {files:regex} >../seen"))))
                .install();

        repo.stage("core/a+b.txt", "").stage("c,d.txt", "").commit("fix: x").succeeds();

        assertThat(seen().subList(0, 2)).containsExactly(".,core", "\"c,d.txt\",core/a+b.txt");
        assertThat(repo.path("c,d.txt").toString())
                .matches(Lines.split(seen().get(2), ',').get(0));
        assertThat(repo.path("core/a+b.txt").toString())
                .matches(Lines.split(seen().get(2), ',').get(1));
    }

    @Test
    @Slow
    @NeedsPosix
    void twentyThousandFilesGoInBatches() {
        repo.install(Poms.onText("/bin/echo {files} >>../seen"));
        repo.sh("mkdir some-long-directory && cd some-long-directory && seq -f %g.txt 20000 | xargs touch && git add .")
                .succeeds();

        repo.commit("fix: x").succeeds().says("20000 files");

        assertThat(seen()).hasSizeGreaterThan(1);
        assertThat(seen().stream()
                        .flatMap(line -> Lines.split(line, ' ').stream())
                        .distinct()
                        .count())
                .isEqualTo(20_000);
    }

    @Test
    void aPushGivesTheFilesOfItsCommits() {
        repo.origin();
        repo.write("old.txt", "")
                .record("feat: a")
                .git("push", "origin", "main")
                .install(Poms.hook("pre-push", Poms.job("job", LIST, "<glob>*.txt</glob>")));

        repo.write("a.txt", "")
                .write("gone.txt", "")
                .record("feat: b")
                .git("rm", "gone.txt")
                .write("b.txt", "")
                .record("feat: c")
                .git("push", "origin", "main:topic");

        assertThat(seen()).containsExactlyInAnyOrder("a.txt", "b.txt");
    }

    @Test
    void aCheckoutAndAMergeGiveTheFilesThatChanged() {
        String job = Poms.job("job", LIST, "<glob>*.txt</glob>");
        repo.write("same.txt", "")
                .install("<hooks><post-checkout>" + job + "</post-checkout><post-merge>" + job
                        + "</post-merge></hooks>");
        repo.write("a.txt", "1")
                .record("feat: a")
                .git("switch", "-c", "topic")
                .write("a.txt", "2")
                .write("b.txt", "")
                .record("feat: b");

        repo.git("switch", "main").git("merge", "topic");

        assertThat(seen()).containsExactly("a.txt", "a.txt", "b.txt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"exec ./show \"$@\"", "c=./show; for a; do c=\"$c \\\"$a\\\"\"; done; eval exec \"$c\""})
    @NeedsPosix
    void namesReachMavenIntactEvenThroughALauncherThatEvaluatesThem(String launcher) {
        List<String> names = List.of("$(touch ran).txt", "`touch ran`\".txt", "a\\\\b\\$HOME.txt", "line\n.txt");
        repo.script("mvnw", "#!/bin/sh\n" + launcher + "\n").script("show", "#!/bin/sh\nprintf '%s|' \"$@\" >seen\n");
        repo.install(Poms.hook("pre-commit", "<job><glob>*.txt</glob><maven>{files}</maven></job>"));
        names.forEach(name -> repo.stage(name, ""));

        repo.commit("fix: x").succeeds();

        assertThat(repo.read("seen")).isEqualTo(String.join("|", names) + "|");
        assertThat(repo.has("ran")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void textOnlyGoesByTheStagedContent(boolean isolated) {
        String fields = "<textOnly>true</textOnly><isolated>" + isolated + "</isolated>";
        repo.install(Poms.hook("pre-commit", Poms.job("job", "echo {files} >>\"$HOME/given\"", fields)));
        repo.record("feat: start")
                .stage("a.txt", "\0")
                .write("a.txt", "text")
                .stage("b.png", "text")
                .write("b.png", "\0");

        repo.commit("feat: x").succeeds();
        repo.stage("c", "\0").commit("feat: y").succeeds();

        assertThat(repo.read("../home/given")).isEqualTo("b.png\n");
    }
}
