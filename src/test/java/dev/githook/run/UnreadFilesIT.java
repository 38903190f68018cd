package dev.githook.run;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.Poms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnreadFilesIT extends InRepo {
    private static final String NO_TODO = "<no><use>forbid-text</use><pattern>TODO</pattern></no>";

    @ParameterizedTest
    @ValueSource(strings = {"<secrets/>", "<check-merge-conflict/>", "<trailing-whitespace/>", NO_TODO})
    void onlyWhatWasReadCountsAndASettingsFileThatWasNotIsNamed(String job) {
        repo.install(Poms.hook("pre-commit", job));
        repo.record("feat: start").stage("a.txt", "a\n").stage("empty.txt", "").stage("image.png", "\0PNG");
        repo.stage("mixed.env", "A=1\n" + "B=2\r\n".replaceAll("(?s).", "$0\0"));
        repo.stage("late.sql", "-- a\n".repeat(2000) + "a\0b\0");

        repo.commit("feat: x")
                .succeeds()
                .says("  2 files  ", "mixed.env is not checked", "late.sql is not checked")
                .omits("image.png");
    }

    @Test
    void aControlCharacterHidesNoConflictMarker() {
        repo.install(Poms.hook("pre-commit", "<check-merge-conflict/>"));

        repo.stage("a.sh", "SEP=\u0001\n" + "<".repeat(7) + " HEAD\n")
                .commit("feat: x")
                .fails()
                .says("a.sh:2: conflict marker");
    }
}
