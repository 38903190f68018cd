package dev.githook.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Repo;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayoutIT extends InRepo {
    @Test
    void aRepositoryWithAnyNameCanMove() {
        Repo odd = Repo.create(temp, "it's \"$HOME\" 仓库");
        odd.script(".git/hooks/commit-msg", "#!/bin/sh\necho mine\n").install(Poms.hook("pre-commit", "pwd >where"));
        odd.with("LANG", "C").commit("bad").fails().says("mine", "rejected");

        odd.sh("mv \"$PWD\" '../new: `place`'").succeeds();

        Repo moved = odd.in("../new: `place`");
        moved.commit("bad").fails().says("mine", "rejected");
        assertThat(moved.read("where")).isEqualTo(moved.dir() + "\n");
    }

    @Test
    void aMissingHooksDirectoryIsMadeAndTakenAwayAgain() {
        repo.sh("rm -r .git/hooks").succeeds();
        repo.install("");
        repo.commit("bad").fails();

        repo.uninstall();

        assertThat(repo.has(".git/hooks")).isFalse();
    }

    @Test
    void siblingProjectsKeepEachOthersHooks() {
        repo.in("a").install(Poms.hook("pre-commit", "touch ran"));
        repo.in("b").install(Poms.hook("pre-commit", "touch ran"));
        assertThat(repo.commit("bad").fails().output()).containsOnlyOnce("rejected\n");
        assertThat(repo.has("a/ran") && repo.has("b/ran")).isTrue();
        repo.sh("rm a/ran b/ran").succeeds();

        repo.in("a").uninstall();

        repo.commit("bad").fails();
        assertThat(List.of(repo.has("a/ran"), repo.has("b/ran"))).containsExactly(false, true);
    }

    @Test
    void aSubmoduleHasHooksOfItsOwn() {
        Repo library = Repo.create(temp, "library").record("feat: x");
        repo.git(
                "-c",
                "protocol.file.allow=always",
                "submodule",
                "add",
                library.dir().toString(),
                "lib");

        repo.in("lib").install("");

        repo.in("lib").commit("bad").fails().says("rejected");
        repo.commit("bad").succeeds();
    }

    @Test
    void aNewWorktreeBorrowsThePlanUntilItHasItsOwn() {
        repo.install("");
        Repo other = repo.record("feat: x").git("worktree", "add", "../other").in("../other");
        other.commit("bad").fails().says("worktrees/other/githook/rejected-message");

        other.install("<commitMessage><types>wip</types></commitMessage>" + Poms.hook("pre-commit", "touch ran"));
        repo.install();

        other.commit("wip: x").succeeds();
        repo.commit("wip: x").fails();
        assertThat(List.of(repo.has("ran"), other.has("ran"))).containsExactly(false, true);
    }

    @Test
    void manyInstallsAtOnceMakeOneBackup() {
        repo.script(".git/hooks/commit-msg", "#!/bin/sh\n").write("pom.xml", Poms.with(""));

        Stream.generate(() -> CompletableFuture.supplyAsync(repo::install, task -> new Thread(task).start()))
                .limit(6)
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(repo.list(".git/hooks"))
                .filteredOn(name -> name.endsWith(".bak"))
                .hasSize(1);
    }
}
