package dev.githook.plan.reader;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.githook.base.config.ConfigurationError;
import dev.githook.fixture.Plans;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationErrorTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <hooks><pre-comit>x</pre-comit></hooks>                                   | <hooks><pre-comit>: hook "pre-comit" is unknown; did you mean "pre-commit"?
            <hooks><pre-commit><a><run>x</run><glbo>y</glbo></a></pre-commit></hooks> | <hooks><pre-commit><a><glbo>: element "glbo" is unknown; did you mean "glob"?
            <hooks><pre-commit><a><run>x</run><maven>y</maven></a></pre-commit></hooks> | exactly one of
            <hooks><pre-commit><a><glob>x</glob></a></pre-commit></hooks>             | the job does nothing
            <hooks><pre-commit><glob>x</glob><run>y</run></pre-commit></hooks>        | it is a field of a job
            <hooks><pre-commit><a>x</a><a>y</a></pre-commit></hooks>                  | it is there twice
            <hooks><pre-commit paralel="true"/></hooks>                               | did you mean "parallel"?
            <hooks><pre-commit>x {files:json}</pre-commit></hooks>                    | placeholder "{files:json}" is unknown
            <hooks><commit-msg>x {files}</commit-msg></hooks>                         | commit-msg has no files
            <hooks><pre-commit><a><script>no.sh</script></a></pre-commit></hooks>     | "no.sh" is not a file
            <hooks><pre-commit><a><run>x</run><timeout>1m</timeout></a></pre-commit></hooks>     | whole number of seconds
            <hooks><pre-commit><a><run>x</run><glob>*.{a</glob></a></pre-commit></hooks>         | without a "}"
            <hooks><pre-commit><a><run>x</run><skip>merges</skip></a></pre-commit></hooks>       | did you mean "merge"?
            <hooks><pre-commit><a><run>x</run><directory>..</directory></a></pre-commit></hooks> | outside the repository
            <hooksDirectory>none</hooksDirectory>                                     | is not a directory
            <commitMessage><preset>angualr</preset></commitMessage>                   | <commitMessage><preset>: preset "angualr" is unknown; did you mean "angular"?
            <commitMessage><rules><header-max-lenght/></rules></commitMessage>        | did you mean "header-max-length"?
            <commitMessage><rules><body-max-length/></rules></commitMessage>          | needs a whole number
            <commitMessage><rules><type-case>lowre-case</type-case></rules></commitMessage> | did you mean "lower-case"?
            <commitMessage><rules><body-empty level="warn"/></rules></commitMessage>  | did you mean "warning"?
            <commitMessage><rules><body-pattern>(</body-pattern></rules></commitMessage> | not a Java regular expression
            <commitMessage><headerPattern>.*</headerPattern></commitMessage>          | needs the group
            <gitConfig><core.hooksPath>x</core.hooksPath></gitConfig>                 | would switch these hooks off
            <gitConfig><rebase>x</rebase></gitConfig>                                 | is not a git setting
            <wizard><skipQuestions>subject</skipQuestions></wizard>                   | question "subject" is unknown
            """)
    void isNamedWithItsPlace(String configuration, String expected) {
        assertThatThrownBy(() -> Plans.in(directory, configuration))
                .isInstanceOf(ConfigurationError.class)
                .hasMessageContaining(expected);
    }
}
