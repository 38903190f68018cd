package dev.githook.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.files.Disk;
import dev.githook.fixture.InRepo;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Poms;
import dev.githook.fixture.RealMaven;
import dev.githook.plan.job.Hook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BackupIT extends InRepo {
    private static final String HOOK = ".git/hooks/commit-msg";
    private static final String FOREIGN = "#!/bin/sh\necho mine ran\n";

    private List<String> backups() {
        return repo.list(".git/hooks").stream()
                .filter(name -> name.endsWith(".bak"))
                .toList();
    }

    @Test
    void fiftyBuildsMakeOneBackupAndTouchNothing() throws IOException {
        repo.script(HOOK, FOREIGN).install("");
        Files.setLastModifiedTime(repo.path(HOOK), FileTime.fromMillis(1000));

        for (int i = 0; i < 50; i++) {
            assertThat(repo.install()).isEmpty();
        }

        assertThat(backups()).singleElement().asString().matches("commit-msg\\.\\d{8}T\\d{6}Z\\.bak");
        assertThat(Files.getLastModifiedTime(repo.path(HOOK)).toMillis()).isEqualTo(1000);
        assertThat(repo.read(HOOK))
                .startsWith("#!/bin/sh\n# githook-maven-plugin " + RealMaven.VERSION + " format=1 hash=");
    }

    @Test
    @NeedsPosix
    void uninstallLeavesTheDirectoryExactlyAsItWas() {
        repo.script(HOOK, FOREIGN)
                .write(".git/hooks/pre-push", "not executable")
                .sh("chmod 741 " + HOOK + "; ln -s ../../nowhere .git/hooks/pre-commit")
                .succeeds();
        String before = repo.picture(".git/hooks");
        repo.install(
                "<hooks><pre-push>true</pre-push><pre-commit>true</pre-commit><post-commit>true</post-commit></hooks>");

        repo.uninstall();

        assertThat(repo.picture(".git/hooks")).isEqualTo(before);
        assertThat(repo.has(".git/githook")).isFalse();
    }

    @Test
    void backupsInOneSecondDoNotCollideAndTheNewestRuns() {
        for (int i = 1; i <= 3; i++) {
            repo.script(HOOK, "#!/bin/sh\necho hook " + i + "\n").install("");
        }

        assertThat(backups()).hasSize(3);
        repo.commit("fix: x").succeeds().says("hook 3").omits("hook 2");
    }

    @Test
    void anOlderScriptIsUpgradedWithoutABackup() {
        QuickInstaller installer = new QuickInstaller(repo.write("pom.xml", Poms.with("")));
        installer.install(installer.githookDir(), false, "0.0.1");

        repo.install();

        assertThat(repo.read(HOOK)).contains(RealMaven.VERSION);
        assertThat(backups()).isEmpty();
    }

    @Test
    void anEditedScriptIsKeptButDoesNotHideTheForeignOne() {
        repo.script(HOOK, FOREIGN).install("");
        repo.script(HOOK, repo.read(HOOK).replace("#!/bin/sh\n", "#!/bin/sh\necho my edit\n"));

        assertThat(repo.install()).contains("was edited");

        repo.commit("fix: x").succeeds().says("mine ran").omits("my edit");
        repo.uninstall();
        assertThat(repo.read(HOOK)).isEqualTo(FOREIGN);
        assertThat(repo.read(".git/hooks/" + backups().get(0))).contains("my edit");
    }

    @Test
    void aHookThatLeavesThePomGivesWayToItsBackup() {
        repo.script(".git/hooks/pre-push", FOREIGN).install(Poms.hook("pre-push", "true"));

        repo.install("");

        assertThat(repo.read(".git/hooks/pre-push")).isEqualTo(FOREIGN);
        assertThat(backups()).isEmpty();
    }

    @Test
    @NeedsPosix
    void aLinkIsNeverWrittenThrough() {
        repo.script("scripts/hook", "#!/bin/sh\necho \"from $(basename \"$(dirname \"$(readlink -f \"$0\")\")\")\"\n")
                .sh("ln -s ../../scripts/hook " + HOOK)
                .succeeds();
        String before = repo.read("scripts/hook");

        repo.install("");

        assertThat(repo.read("scripts/hook")).isEqualTo(before);
        assertThat(repo.path(".git/hooks/" + backups().get(0))).isSymbolicLink();
        repo.commit("fix: x").succeeds().says("from scripts");
    }

    @Test
    void anInstallThatDiedAfterTheBackupIsCompleted() {
        repo.script(HOOK, FOREIGN)
                .script(HOOK + ".20260101T000000Z.bak", FOREIGN)
                .write(".git/hooks/.commit-msg.1" + Disk.UNFINISHED, "#!/bin");

        repo.install("");

        assertThat(repo.list(".git/hooks"))
                .filteredOn(name -> !name.endsWith(".sample"))
                .containsExactly("commit-msg", "commit-msg.20260101T000000Z.bak", "post-rewrite");
    }

    @Test
    void uninstallRestoresAHookWhoseSuccessorWasDeleted() {
        repo.script(HOOK, FOREIGN).install("");
        repo.sh("rm " + HOOK).succeeds();

        repo.uninstall();

        assertThat(repo.read(HOOK)).isEqualTo(FOREIGN);
    }

    @Test
    void everyHookCanBeInstalled() {
        repo.install(Stream.of(Hook.values())
                .map(hook -> "<" + hook.id() + ">true</" + hook.id() + ">")
                .collect(Collectors.joining("", "<hooks>", "</hooks>")));

        assertThat(repo.list(".git/hooks"))
                .filteredOn(name -> !name.endsWith(".sample"))
                .hasSize(28);
        repo.stage("a", "a").commit("fix: x").succeeds().says("pre-commit", "reference-transaction", "post-commit");
    }
}
