package dev.githook.run.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.project.Project;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.Job;
import dev.githook.plan.job.RunAction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TouchedModulesTest {
    private static final List<Project.Module> MODULES = List.of(
            new Project.Module("parent", "parent", "root", List.of()),
            new Project.Module("core", "core", "parent", List.of()),
            new Project.Module("web", "web", "root", List.of()),
            new Project.Module("its", "its", "root", List.of("slow")));

    @TempDir
    Path top;

    @ParameterizedTest
    @CsvSource({
        "core/A.java, -q, core",
        "pom.xml, -q, ' parent core web'",
        "parent/pom.xml, -q, parent core",
        "its/A.java, -q, ''",
        "its/A.java, -Pslow, its"
    })
    void aChangeSelectsWhatMustBeBuiltAgain(String file, String options, String expected) throws IOException {
        for (Project.Module module : MODULES) {
            Files.createDirectories(top.resolve(module.directory()));
        }
        Project project = new Project(
                "pom.xml", "1", MODULES, List.of(), Project.OnDrift.WARN, "", List.of(), List.of(), List.of(), 0);
        Job job = Job.of(Hook.PRE_PUSH, "job", new RunAction("mvn " + options + " -pl {modules}"));

        assertThat(String.join(
                        " ", TouchedModules.of(Task.of(job, project, top, List.of(file), List.of()), List.of(file))))
                .isEqualTo(expected);
    }
}
