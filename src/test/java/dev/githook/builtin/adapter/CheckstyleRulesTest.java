package dev.githook.builtin.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckstyleRulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <module name="TreeWalker"><module name="com.example.Ours"/></module> |
            <module name="Translation"/><module name="SuppressionFilter"/>       |
            <module name="com.puppycrawl.tools.checkstyle.checks.header.HeaderCheck"/> |
            <module name="io.spring.javaformat.checkstyle.SpringChecks"/> |
            <module name="LineLength"><property name="id" value="a"/></module> |
            <module name="Translation"><property name="id" value="a"/></module>  | the rule Translation may compare the files of a module
            <module name="LineLength"/><module name="com.example.Duplicates"/>   | the rule com.example.Duplicates may compare the files of a module
            """)
    void aRuleThatGetsAllFilesMustBeKnown(String modules, String reason) {
        String xml = "<!DOCTYPE module PUBLIC 'a' 'none'><module name='Checker'>" + modules + "</module>";

        assertThat(CheckstyleRules.whyMaven(xml.getBytes(UTF_8))).isEqualTo(Optional.ofNullable(reason));
    }

    @Test
    void theNeighboursAreAPackagesDescriptionAndABundlesTranslations() {
        Stream<String> tracked = Stream.of(
                "a/package-info.java",
                "a/package.html",
                "a/B.java",
                "a/b/package-info.java",
                "r.d/text.properties",
                "r.d/text_de_CH.properties",
                "r.d/text.xml",
                "r.d/other.properties",
                "r.d/a/text.properties");

        assertThat(tracked.filter(CheckstyleRules.neighboursOf(List.of("a/A.java", "r.d/text_fr.properties"))))
                .containsExactly(
                        "a/package-info.java", "a/package.html", "r.d/text.properties", "r.d/text_de_CH.properties");
    }
}
