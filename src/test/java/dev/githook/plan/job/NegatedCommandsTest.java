package dev.githook.plan.job;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NegatedCommandsTest {
    /** A tilde stands where {@code || false} belongs. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "! grep a b~\necho done",
                "! git diff | grep 'x; y'~; echo done",
                "! a |\n  b 2>&1 ~# why\nc",
                "for f in a b; do ! grep x $f~; done",
                "! grep \"$(a; b)\" `c; d` \\\n  e~\nf",
                "(\n  ! a~)\nb",
                "! cat <<EOF~\n! text\nEOF\n! b~\nc",
                "if ! a; then b; fi",
                "! a && b\nc",
                "! a || b\nc",
                "a &&\n  ! b\nc",
                "echo '\n! a\n'; find . ! -name x\nb",
                "# ! a\nb",
                "! for f in a b; do c; done\nd"
            })
    void onlyAWholeNegatedCommandIsExtended(String text) {
        assertThat(NegatedCommands.failing(text.replace("~", ""))).isEqualTo(text.replace("~", " || false "));
    }
}
