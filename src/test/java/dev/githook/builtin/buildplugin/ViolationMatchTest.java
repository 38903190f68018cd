package dev.githook.builtin.buildplugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ViolationMatchTest {
    /** Each violation is written as "line message". */
    private static ViolationMatch.Linted linted(String text, String... violations) {
        List<Violation> all = new ArrayList<>();
        for (String violation : violations) {
            String[] parts = violation.split(" ", 2);
            all.add(Violation.error("A.java", Integer.parseInt(parts[0]), parts[1], "Rule", Violation.Kind.IN_FILE));
        }
        return new ViolationMatch.Linted(text.replace('⏎', '\n'), all);
    }

    private static List<String> newOnes(ViolationMatch.Linted earlier, ViolationMatch.Linted now) {
        List<Violation> left = new ArrayList<>(now.violations());
        ViolationMatch.oldOnes(now, earlier).forEach(left::remove);
        return left.stream().map(one -> one.line() + " " + one.message()).toList();
    }

    @Test
    void aViolationOnAnEditedLineIsStillOld() {
        assertThat(newOnes(linted("f(42);", "1 '42'"), linted("a;⏎g(42, b);", "2 '42'")))
                .isEmpty();
    }

    @Test
    void ofTwoEqualLinesTheAddedOneIsNew() {
        assertThat(newOnes(
                        linted("a() {⏎f(42);⏎}", "2 '42'"),
                        linted("b() {⏎  f(42);⏎}⏎a() {⏎  f(42);⏎}", "2 '42'", "5 '42'")))
                .containsExactly("2 '42'");
    }

    @Test
    void aSecondViolationOnOneLineIsNew() {
        assertThat(newOnes(linted("f(42);", "1 '42'"), linted("f(42, 42);", "1 '42'", "1 '42'")))
                .containsExactly("1 '42'");
    }

    @Test
    void anotherNumberInTheCodeIsNew() {
        assertThat(newOnes(linted("f(42);", "1 '42'"), linted("f(77);", "1 '77'")))
                .containsExactly("1 '77'");
    }

    @Test
    void aNumberInTheMessageMayChangeWhileTheLineStays() {
        assertThat(newOnes(
                        linted("void a() {⏎}", "1 has 1,200 lines", "0 the file has 2,001 lines"),
                        linted("x;⏎void a() {⏎b;⏎}", "2 has 1,201 lines", "0 the file has 2,003 lines")))
                .isEmpty();
    }

    @Test
    void aViolationThatTheChangeCausesOnAnOldLineIsNew() {
        assertThat(newOnes(linted("import a.B;⏎B b;"), linted("import a.B;", "1 unused: a.B")))
                .containsExactly("1 unused: a.B");
    }

    @Test
    void whereEitherCouldBeNewTheChangedLineIsReported() {
        assertThat(newOnes(linted("a;⏎b;", "1 bad"), linted("c;⏎b;", "1 bad", "2 bad")))
                .containsExactly("1 bad");
    }
}
