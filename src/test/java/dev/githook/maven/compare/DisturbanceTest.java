package dev.githook.maven.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisturbanceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A.java  | true  | /* ours */⏎package a;⏎class A {}⏎ | package a;⏎⏎import java.util.Stack;⏎   class A {}  ⏎BAD⏎// http://apache.org/⏎
            A.java  | false | package a;⏎// c⏎import b.B;⏎class A {}⏎ | package a;⏎// c⏎import java.util.Stack;⏎import b.B;⏎   class A {}  ⏎BAD⏎// http://apache.org/⏎
            a.yml   | true  | '# ours⏎# too⏎a:⏎  b: 1⏎'          | a:⏎  b: 1  ⏎
            a.yml   | false | '# ours⏎a: 1⏎'                     | '# ours⏎a: 1  ⏎'
            a.sh    | true  | '#!/bin/sh⏎# ours⏎ls \\⏎'          | '#!/bin/sh⏎ls \\⏎'
            pom.xml | true  | <?xml?>⏎<!-- ours -->⏎<modelVersion>⏎<a>b⏎<c>d⏎ | <?xml?>⏎   <modelVersion>  ⏎<a>b⏎<c>d⏎
            """)
    void theLayoutIsSpoiledWithTheFilesOwnLineEnds(String path, boolean losesHeader, String text, String disturbed) {
        for (String lineEnd : List.of("\n", "\r\n")) {
            assertThat(Disturbance.of(path, text.replace("⏎", lineEnd), losesHeader))
                    .isEqualTo(disturbed.replace("BAD", Disturbance.BAD_HABITS).replace("⏎", lineEnd));
        }
    }
}
