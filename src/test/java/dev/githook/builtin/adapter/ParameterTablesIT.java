package dev.githook.builtin.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.githook.base.files.Disk;
import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.ParameterTable;
import dev.githook.fixture.RealMaven;
import dev.githook.fixture.Slow;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The tables know every parameter of the oldest and the newest version of each plugin, and of some between them. */
@Slow
class ParameterTablesIT {
    private static final String PARAMETER = "org.apache.maven.plugins.annotations.Parameter";

    static Stream<String> plugins() {
        return BuildPlugins.ALL.stream().map(plugin -> plugin.id);
    }

    /** Those that the build has fetched for the tests. */
    private static List<Path> jars(BuildPlugin plugin) throws IOException {
        String[] key = plugin.key.split(":", -1);
        List<Path> jars = Disk.list(
                        RealMaven.REPOSITORY.resolve(key[0].replace('.', '/')).resolve(key[1]))
                .stream()
                .map(version -> version.resolve(key[1] + "-" + Disk.name(version) + ".jar"))
                .filter(Files::isRegularFile)
                .toList();
        assertThat(jars).hasSizeGreaterThan(1);
        return jars;
    }

    @ParameterizedTest
    @MethodSource("plugins")
    void everyParameterOfTheGoalIsClassified(String id) throws Exception {
        BuildPlugin plugin = BuildPlugins.ALL.stream()
                .filter(one -> one.id.equals(id))
                .findFirst()
                .orElseThrow();
        for (Path jar : jars(plugin)) {
            try (JarFile file = new JarFile(jar.toFile())) {
                Set<String> names = new PluginDescriptorBuilder()
                        .build(new InputStreamReader(
                                file.getInputStream(file.getEntry("META-INF/maven/plugin.xml")), UTF_8))
                        .getMojo(plugin.goal)
                        .getParameterMap()
                        .keySet();

                assertThat(names)
                        .isNotEmpty()
                        .filteredOn(name -> !plugin.parameters().knows(name))
                        .as(Disk.name(jar))
                        .isEmpty();
            }
        }
    }

    /** No descriptor has the steps. A format has a method {@code addName} for each. */
    @Test
    void everyStepOfSpotlessIsClassifiedWithItsParameters() throws IOException {
        ParameterTable format = SpotlessSteps.format();
        for (Path jar : jars(new Spotless())) {
            List<JavaMethod> steps;
            try (JarFile file = new JarFile(jar.toFile())) {
                steps = new ClassFileImporter()
                        .importJar(file).stream()
                                .filter(type -> type.isAssignableTo("com.diffplug.spotless.maven.FormatterFactory"))
                                .flatMap(type -> type.getMethods().stream())
                                .filter(method -> method.getName().matches("add(?!StepFactory).*"))
                                .toList();
            }
            List<String> unknown = new ArrayList<>();
            for (JavaMethod step : steps) {
                String name = Character.toLowerCase(step.getName().charAt(3))
                        + step.getName().substring(4);
                for (JavaField field : step.getRawParameterTypes().get(0).getAllFields()) {
                    if (field.isAnnotatedWith(PARAMETER)
                            && format.inside(name)
                                    .filter(table -> !table.knows(field.getName()))
                                    .isPresent()) {
                        unknown.add(name + "/" + field.getName());
                    }
                }
                if (!format.knows(name)) {
                    unknown.add(name);
                }
            }

            assertThat(steps).hasSizeGreaterThan(20);
            assertThat(unknown).as(Disk.name(jar)).isEmpty();
        }
    }
}
