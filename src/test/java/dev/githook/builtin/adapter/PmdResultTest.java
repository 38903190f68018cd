package dev.githook.builtin.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.builtin.buildplugin.LintResult;
import dev.githook.builtin.buildplugin.PluginSettings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PmdResultTest {
    @TempDir
    Path top;

    private final Map<String, String> parameters =
            new HashMap<>(Map.of("failOnViolation", "true", "failurePriority", "3", "maxAllowedViolations", "0"));

    private String file(String path, String violations) {
        return "<file name='" + top.resolve("src/main/java/" + path) + "'>" + violations + "</file>";
    }

    private static String violation(int line, int priority, String attributes) {
        return "<violation beginline='%d' rule='Unused' priority='%d' %s>\nAvoid\n  it\n</violation>"
                .formatted(line, priority, attributes);
    }

    private List<String> read(String content) throws IOException {
        File file = Files.writeString(top.resolve("pmd.xml"), "<pmd>" + content + "</pmd>")
                .toFile();
        return PmdResult.read(new LintResult(file, top, "", List.of(), name -> parameters.getOrDefault(name, "")))
                .stream()
                .map(violation -> violation.severity() + " "
                        + violation.asFinding(new Pmd()).text().replace("src/main/java/", ""))
                .toList();
    }

    @Test
    void onlyAGraveEnoughPriorityCounts() throws IOException {
        assertThat(read(file("A.java", violation(1, 3, "") + violation(2, 4, ""))))
                .containsExactly("ERROR A.java:1: Avoid it [Unused]");
    }

    @ParameterizedTest
    @CsvSource({"maxAllowedViolations, 1, ERROR", "maxAllowedViolations, 2, WARNING", "failOnViolation, false, WARNING"
    })
    void theViolationsOfTheWholeModuleDecideWhetherTheBuildFails(String parameter, String value, String severity)
            throws IOException {
        parameters.put(parameter, value);

        assertThat(read(file("A.java", violation(1, 1, "")) + file("B.java", violation(1, 1, ""))))
                .containsExactly(severity + " A.java:1: Avoid it [Unused]", severity + " B.java:1: Avoid it [Unused]");
    }

    @Test
    void aClassIsExcludedByItsNameOrElseByItsFile() throws IOException {
        Files.writeString(
                top.resolve("known.properties"), "a.Inner = Other, Unused\na.B=Unused\nC=Unused\na.D=Other\n");
        parameters.put("excludeFromFailureFile", PluginSettings.TOP + "/known.properties");

        assertThat(read(file(
                                "a/A.java",
                                violation(1, 1, "package='a' class='Inner'") + violation(2, 1, "package='a' class='A'"))
                        + file("a/B.java", violation(1, 1, "package='a'"))
                        + file("C.java", violation(1, 1, "class='Any'"))
                        + file("a/D.java", violation(1, 1, "package='a' class='D'"))))
                .containsExactly("ERROR a/A.java:2: Avoid it [Unused]", "ERROR a/D.java:1: Avoid it [Unused]");
    }

    @Test
    void aFileThatPmdCannotParseIsNamed() throws IOException {
        assertThat(read("<error filename='" + top.resolve("A.java")
                        + "' msg='ParseException: no&#10;more'>trace</error>"))
                .containsExactly("WARNING A.java: PMD could not check this file: ParseException: no [ProcessingError]");
    }
}
