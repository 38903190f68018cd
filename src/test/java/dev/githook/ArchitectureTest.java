package dev.githook;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    @Test
    void dependenciesPointOneWay() {
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers().withOptionalLayers(true);
        for (String name : List.of(
                "maven",
                "setup",
                "install",
                "release",
                "changelog",
                "pom",
                "run",
                "wizard",
                "plan",
                "message",
                "git")) {
            layers = layers.layer(name).definedBy("dev.githook." + name + "..");
        }
        layers.whereLayer("maven")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("setup")
                .mayOnlyBeAccessedByLayers("maven")
                .whereLayer("install")
                .mayOnlyBeAccessedByLayers("maven")
                .whereLayer("release")
                .mayOnlyBeAccessedByLayers("maven")
                .whereLayer("changelog")
                .mayOnlyBeAccessedByLayers("maven", "release")
                .whereLayer("run")
                .mayOnlyBeAccessedByLayers("maven")
                .whereLayer("wizard")
                .mayOnlyBeAccessedByLayers("maven")
                .whereLayer("plan")
                .mayOnlyAccessLayers("message", "git")
                .whereLayer("message")
                .mayNotAccessAnyLayer()
                .whereLayer("git")
                .mayNotAccessAnyLayer()
                .check(CLASSES);
        slices().matching("dev.githook.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyTheMavenPackageKnowsMaven() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.githook.maven..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.maven..", "org.codehaus.plexus..", "org.eclipse..")
                .check(CLASSES);
    }

    @Test
    void hooksNeedTheJdkAlone() {
        String[] inHooks = Stream.of("run", "plan", "message", "git", "files", "shell", "text")
                .map(name -> "dev.githook." + name + "..")
                .toArray(String[]::new);
        String[] allowed = Stream.concat(Stream.of(inHooks), Stream.of("java..", "org.jspecify.."))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAnyPackage(inHooks)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(CLASSES);
    }

    @Test
    void messagesAreJudgedWithoutInputOrOutput() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.githook.message..", "dev.githook.text..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.io..", "java.nio.file..", "java.net..", "dev.githook.files..", "dev.githook.shell..")
                .check(CLASSES);
    }
}
