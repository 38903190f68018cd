package dev.githook.install;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file of ours is empty or missing, as after a power cut or a careless clean-up. */
@NeedsPosix
class LostFilesIT extends InRepo {
    @BeforeEach
    void install() {
        repo.script(".git/hooks/pre-commit", "#!/bin/sh\necho mine ran\n")
                .install("<onDrift>warn</onDrift>" + Poms.hook("pre-commit", "<check-json/>"));
        repo.record("feat: start").stage("a.json", "{");
    }

    /** The jar is a hard link that all tests share, so a file is emptied by replacing it. */
    private Outcome commitAfter(String damage) {
        repo.in(".git/githook")
                .sh("empty() { rm \"$1\" && : >\"$1\" && chmod +x \"$1\"; }; " + damage)
                .succeeds();
        return repo.commit("feat: a");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "empty plans/*.plan.sh",
                "rm plans/*.plan.sh",
                "sed -i '3,$d' plans/*.plan.sh",
                "empty shortcuts.sh",
                "rm shortcuts.sh",
                "rm resident.sh; mkdir warm; echo gone >warm/hook.next",
                "rm store/*pom.xml"
            })
    void theCheckStillRuns(String damage) {
        commitAfter(damage).fails().says("failed  check-json");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "empty launch.sh",
                "sed -i '5,$d' launch.sh",
                "empty plans/*.plan",
                "empty store/*githook-maven*.jar",
                "empty store/*gson*.jar",
                "rm store/*gson*.jar"
            })
    void theCommitIsRefusedWithTheRemedy(String damage) {
        commitAfter(damage).fails().says("mvn githook:install");

        repo.install();
        repo.commit("feat: a").fails().says("failed  check-json");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rm launch.sh",
                "rm plans/*.plan",
                "rm -r plans",
                "rm ../hooks/pre-commit",
                "empty ../hooks/pre-commit"
            })
    void theCommitSaysWhatIsNotChecked(String damage) {
        commitAfter(damage).succeeds().says("mvn githook:install");

        repo.install();
        repo.stage("b.json", "{").commit("feat: b").fails().says("mine ran", "failed  check-json");
    }

    @Test
    void preCommitSpeaksForALostCommitMsg() {
        repo.git("reset", "-q");

        commitAfter("rm ../hooks/commit-msg").succeeds().says("the commit-msg hook is missing or empty");
    }
}
