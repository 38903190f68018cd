package dev.githook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.config.SharedElement;
import dev.githook.base.pom.Element;
import dev.githook.base.pom.XmlFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Makes the reference page from the plugin's descriptor. */
class ReferenceTest {
    private static final Pattern DEFAULT = Pattern.compile(" Default: (.*)\\.$");

    private static List<Element> goals() throws IOException {
        return XmlFile.read(Path.of("target/classes/META-INF/maven/plugin.xml")).root().all("mojos/mojo").stream()
                .filter(goal -> !goal.textAt("goal").equals("help"))
                .toList();
    }

    private static String text(Element described) {
        return described.textAt("description").replaceAll("\\s+", " ");
    }

    /** The table of the parameters that are, or are not, elements which all goals share. */
    private static String table(Element goal, boolean isShared) {
        StringBuilder table = new StringBuilder(
                "| Parameter | Type | Default | Property | Meaning |\n| --- | --- | --- | --- | --- |\n");
        for (Element parameter : goal.all("parameters/parameter")) {
            String name = parameter.textAt("name");
            String type = parameter.textAt("type").replaceFirst(".*\\.", "").replace("PlexusConfiguration", "XML");
            if (type.equals("XML") == isShared) {
                Matcher fallback = DEFAULT.matcher(text(parameter));
                table.append("| `%s` | %s | %s | %s | %s |\n"
                        .formatted(
                                name,
                                type,
                                fallback.find() ? fallback.group(1) : type.equals("boolean") ? "false" : "",
                                goal.textAt("configuration/" + name).replaceFirst("\\$\\{(.*)}", "`$1`"),
                                fallback.replaceFirst("")));
            }
        }
        return table.toString().lines().count() > 2 ? table.toString() : "It has no parameters of its own.\n";
    }

    @Test
    void thePageIsCurrent() throws IOException {
        String page = Files.readString(Path.of("docs/reference.md"));
        StringBuilder expected = new StringBuilder(page.substring(0, page.indexOf("## ")));
        expected.append("## All goals\n\n").append(table(goals().get(0), true));
        for (Element goal : goals()) {
            String phase = goal.textAt("phase");
            expected.append("\n## %s\n\n%s%s\n\n%s"
                    .formatted(
                            goal.textAt("goal"),
                            text(goal),
                            phase.isEmpty() ? "" : " Its phase is `" + phase + "`.",
                            table(goal, false)));
        }
        Files.writeString(Path.of("target/reference.md"), expected);

        assertThat(page).as("to update the page: cp target/reference.md docs").isEqualTo(expected.toString());
    }

    /** A misspelled element would otherwise be accepted by Maven and read by nobody. */
    @Test
    void everyGoalDeclaresExactlyTheSharedElementsThatAreRead() throws IOException {
        List<String> read =
                Stream.of(SharedElement.values()).map(SharedElement::tag).toList();

        assertThat(goals())
                .allSatisfy(goal -> assertThat(goal.all("parameters/parameter"))
                        .filteredOn(parameter -> parameter.textAt("type").endsWith(".PlexusConfiguration"))
                        .extracting(parameter -> parameter.textAt("name"))
                        .containsExactlyInAnyOrderElementsOf(read));
    }

    /** A goal looks for a typed option under the name of the field. */
    @Test
    void thePropertyOfEveryParameterIsNamedAfterIt() throws IOException {
        for (Element goal : goals()) {
            for (Element parameter : goal.all("parameters/parameter")) {
                String name = parameter.textAt("name");
                assertThat(goal.textAt("configuration/" + name)).isIn("", "${githook." + name + "}");
            }
        }
    }
}
