package dev.githook;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    /** A package may use those in later rows only. */
    private static final List<String> LAYERS = List.of(
            "goal",
            "maven",
            "setup validate release",
            "planning",
            "install changelog pom wizard data",
            "run forge version",
            "plan",
            "job",
            "check",
            "buildplugin",
            "content",
            "project config message",
            "shell",
            "git",
            "files",
            "text");

    private static int layerOf(JavaClass type) {
        String name = type.getPackageName().replaceFirst("dev\\.githook\\.(\\w+).*", "$1");
        return IntStream.range(0, LAYERS.size())
                .filter(row -> List.of(LAYERS.get(row).split(" ", -1)).contains(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void dependenciesPointOneWay() {
        assertThat(CLASSES.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> use.getTargetClass().getPackageName().startsWith("dev.githook."))
                        .filter(use -> layerOf(use.getOriginClass()) > layerOf(use.getTargetClass()))
                        .map(use -> use.getDescription()))
                .isEmpty();
        slices().matching("dev.githook.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyTheGoalsAndTheMavenPackageKnowMaven() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "dev.githook.maven..",
                        "dev.githook.goal..",
                        "dev.githook.version",
                        "dev.githook.buildplugin.worker")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.maven..", "org.codehaus.plexus..", "org.eclipse..")
                .check(CLASSES);
    }

    @Test
    void hooksNeedTheJdkAlone() {
        String[] inHooks = Stream.of(
                        "run",
                        "plan",
                        "job",
                        "check",
                        "buildplugin",
                        "content",
                        "project",
                        "config",
                        "message",
                        "git",
                        "files",
                        "shell",
                        "text")
                .map(name -> "dev.githook." + name + "..")
                .toArray(String[]::new);
        String[] allowed = Stream.concat(
                        Stream.of(inHooks), Stream.of("java..", "javax.xml..", "org.xml.sax..", "org.jspecify.."))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAnyPackage(inHooks)
                .and()
                .resideOutsideOfPackages("dev.githook.buildplugin.worker", "dev.githook.check.parser")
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

    /** The goals are public for Maven, and the message package for teams that write their own rules. */
    @Test
    void aTypeIsPublicOnlyIfAnotherPackageNeedsIt() {
        assertThat(new ClassFileImporter()
                        .importPaths("target/classes", "target/test-classes").stream()
                                .filter(type -> CLASSES.contain(type.getName())
                                        && type.isTopLevelClass()
                                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                                .filter(type -> !type.getPackageName().matches("dev\\.githook\\.(goal|message)"))
                                // The compiler copies constants, so their use leaves no trace.
                                .filter(type -> !type.getMethods().isEmpty()
                                        || type.getFields().isEmpty())
                                .filter(type -> !isUsedOutside(type) && !isInAPublicSignature(type))
                                .map(JavaClass::getName))
                .isEmpty();
    }

    private static boolean isUsedOutside(JavaClass type) {
        return type.getPackage().getClasses().stream()
                .filter(member -> member.equals(type) || member.getName().startsWith(type.getName() + "$"))
                .flatMap(member -> member.getDirectDependenciesToSelf().stream())
                .anyMatch(use -> !use.getOriginClass().getPackage().equals(type.getPackage()));
    }

    private static boolean isInAPublicSignature(JavaClass type) {
        return type.getPackage().getClasses().stream()
                .filter(other -> !other.equals(type) && other.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(other -> other.getCodeUnits().stream())
                .anyMatch(method -> method.getModifiers().contains(JavaModifier.PUBLIC)
                        && method.getAllInvolvedRawTypes().contains(type));
    }

    @Test
    void aGoalHasOneBaseClass() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.isAssignableTo(AbstractMojo.class)
                                && type.getModifiers().contains(JavaModifier.ABSTRACT)))
                .hasSize(1);
    }
}
