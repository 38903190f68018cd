package dev.githook.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *.java              | a/b/A.java       | true
            *.java              | A.javax          | false
            *.{kt,md}           | docs/a.md        | true
            src/*.java          | src/a/A.java     | false
            src/**/*.java       | src/A.java       | true
            src/**/*.java       | x/src/A.java     | false
            **/generated/**     | a/generated/b/c  | true
            /pom.xml            | a/pom.xml        | false
            ./pom.xml           | pom.xml          | true
            docs/               | docs/a/b.md      | true
            {a,b/{c,d}}/*.x     | b/d/e.x          | true
            [A-C]?.txt          | B测.txt          | true
            [!A-C]*.txt         | B.txt            | false
            *                   | .hidden          | true
            *a*a*a*a*a*a*a*a*b  | aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa | false
            """)
    void matchesPaths(String pattern, String path, boolean expected) {
        assertThat(Glob.forPaths(List.of(pattern)).matches(path)).isEqualTo(expected);
    }

    @Test
    void aBranchPatternMatchesTheWholeName() {
        Glob glob = Glob.forBranches(List.of("main", "release/*"));

        assertThat(Stream.of("main", "release/1", "topic/main", "").filter(glob::matches))
                .containsExactly("main", "release/1");
    }
}
