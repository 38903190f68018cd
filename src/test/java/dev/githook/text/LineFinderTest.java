package dev.githook.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineFinderTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        indented anew           | a {⏎\tb;⏎}          | 2 | a {⏎    b;⏎}               | 2 | 2
        moved down              | a;⏎b;               | 2 | x;⏎y;⏎a;⏎b;                | 4 | 4
        split                   | a;⏎f(x, y);         | 2 | a;⏎f(⏎x,⏎y);               | 2 | 4
        joined                  | f(⏎x,⏎y);           | 3 | a;⏎⏎f(x, y);               | 3 | 3
        sorted                  | use b;⏎use a;       | 1 | use a;⏎use b;              | 2 | 2
        one of two, by context  | a() {⏎x;⏎}          | 2 | b() {⏎x;⏎}⏎a() {⏎x;⏎}      | 5 | 5
        blank                   | a;⏎⏎b;⏎⏎c;          | 4 | x;⏎⏎a;⏎⏎b;⏎⏎c;             | 6 | 6
        the second of two blank | a;⏎⏎⏎b;             | 3 | a;⏎⏎⏎b;⏎c;                 | 3 | 3
        """)
    void findsALine(String what, String from, int line, String to, int first, int last) {
        assertThat(finder(from, to).find(line)).contains(new LineFinder.Range(first, last));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        edited              | a;⏎x = 1;   | 2 | a;⏎x = 2;
        the end of a word   | a;⏎x = 1;   | 2 | a;⏎max = 1;
        the start of a word | a;⏎return x | 2 | a;⏎return xy
        beyond the text     | a;          | 2 | a;⏎a;
        before the text     | a;          | 0 | a;
        """)
    void findsNothing(String what, String from, int line, String to) {
        assertThat(finder(from, to).find(line)).isEmpty();
    }

    private static LineFinder finder(String from, String to) {
        return new LineFinder(from.replace('⏎', '\n'), to.replace("⏎", "\r\n"));
    }
}
