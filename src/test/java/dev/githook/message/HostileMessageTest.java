package dev.githook.message;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.Plans;
import dev.githook.text.Palette;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class HostileMessageTest {
    /** Every rule that reads text, some with patterns that would backtrack without end. */
    private static final Linter LINTER = Plans.linter("""
            <scopes>a,b</scopes>
            <rules>
              <scope-case>kebab-case</scope-case><scope-delimiter-style/><header-case>start-case,camel-case</header-case>
              <body-case>upper-case,snake-case</body-case><references-empty when="never"/><signed-off-by/><trailer-exists/>
              <breaking-change-exclamation-mark/><header-pattern>(a|aa)+b</header-pattern><body-pattern>(.|\\n)*x$</body-pattern>
            </rules>""");

    private static final List<String> PIECES = List.of(
            "(",
            ")",
            "): ",
            "'",
            " '",
            "\"",
            "`",
            " ",
            "\n",
            "a",
            "A",
            "ß",
            "İ",
            "#",
            "#1 ",
            ": ",
            "!",
            "1st",
            "<",
            "😀",
            "\0",
            "\r",
            ".",
            ",",
            "BREAKING CHANGE: ",
            "Merge ",
            "feat",
            "fix(");

    @Provide
    Arbitrary<String> pieces() {
        return Arbitraries.of(PIECES);
    }

    @Provide
    Arbitrary<String> jumbles() {
        return pieces().list().ofMaxSize(14).map(list -> String.join("", list));
    }

    @Property(seed = "1", tries = 60)
    void aHundredThousandOfAnythingGetAVerdict(@ForAll("pieces") String piece, @ForAll("starts") String start) {
        Verdict verdict = LINTER.check(start + piece.repeat(100_000) + "): z");

        assertThat(verdict.rejects() || verdict.ignored()).isTrue();
        assertThat(String.join("", VerdictText.of(verdict, Palette.PLAIN))).hasSizeLessThan(8000);
    }

    @Provide
    Arbitrary<String> starts() {
        return Arbitraries.of("", "feat(", "feat: a", "feat: a\n\n");
    }

    @Property(seed = "2", tries = 5000)
    void whatIsShownIsPrintableAndWhatIsProposedPasses(@ForAll("starts") String start, @ForAll("jumbles") String rest) {
        Linter angular = new Linter(Policy.of(Preset.ANGULAR.rules()), List.of());
        for (Linter linter : List.of(LINTER, angular)) {
            Verdict verdict = linter.check(start + rest);

            assertThat(String.join("", VerdictText.of(verdict, Palette.PLAIN))).doesNotContainPattern("\\p{Cc}");
            assertThat(verdict.correction().isEmpty()
                            || linter.headerProblems(verdict.correction()).isEmpty())
                    .isTrue();
        }
    }

    @Property(seed = "3")
    void noBytesCrashTheReader(@ForAll byte[] bytes) {
        Draft draft = Draft.of(bytes, UTF_8, new Cleanup("default", "auto", "", true));

        assertThat(draft.judge(LINTER, "").problems()).containsAll(draft.harm());
    }
}
