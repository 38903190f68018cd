package dev.githook.release.changelog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.git.Commit;
import dev.githook.message.Policy;
import dev.githook.message.Preset;
import dev.githook.message.Reference;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EntryReaderTest {
    private static final String NOTE = "BREAKING CHANGE: the old lookup is gone";

    private static Entry read(String message) {
        EntryReader reader = new EntryReader(Policy.of(Preset.ANGULAR.rules()), new Links(Optional.empty(), "", ""));
        return reader.read(new Commit("0123456789", List.of(), "", "", message.replace('⏎', '\n')))
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<details>⏎<summary>Notes</summary>⏎⏎BREAKING CHANGE: theirs⏎Closes #7⏎Release-As: 9.0.0⏎⏎</details>⏎⏎Fixes #1",
                "<details open>⏎<details>⏎</details>⏎BREAKING CHANGE: theirs⏎Closes #7⏎</details>⏎Fixes #1",
                "<details><summary>closes #7</summary></details>⏎⏎Fixes #1",
                "Fixes #1⏎⏎<details>⏎⏎BREAKING CHANGE: the bot cut this off, closes #7",
                "> BREAKING CHANGE: theirs⏎>⏎  > fixes #7⏎⏎Fixes #1"
            })
    void whatABotQuotesIsNotOurs(String body) {
        Entry entry = read("fix(deps): update lib⏎⏎" + body);

        assertThat(entry.breaking()).isEmpty();
        assertThat(entry.releaseAs()).isEmpty();
        assertThat(entry.references()).extracting(Reference::text).containsExactly("#1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Escape the <details> tag.⏎⏎@",
                "<details>⏎BREAKING CHANGE: theirs⏎</details>⏎⏎@",
                "* feat: drop it⏎⏎@⏎⏎* test: add one⏎⏎Its body.",
                "* feat: drop it⏎⏎@⏎⏎* address the review",
                "* feat: drop it⏎* @⏎* test: add one",
                "* feat: drop it⏎⏎@⏎⏎---------⏎⏎Co-authored-by: A <a@example.com>",
                "@⏎⏎* test: add one"
            })
    void aBreakingNoteHasOnlyItsOwnText(String body) {
        assertThat(read("feat: new lookup (#12)⏎⏎" + body.replaceFirst("@", NOTE))
                        .breaking())
                .containsExactly("the old lookup is gone");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "* feat: drop it⏎⏎"})
    void aNoteKeepsItsOwnListAndItsQuotes(String start) {
        String note = "two things\n\n* one\n* two\n\n> three";

        assertThat(read("feat: x⏎⏎" + start + "BREAKING CHANGE: " + note).breaking())
                .containsExactly(note);
    }
}
