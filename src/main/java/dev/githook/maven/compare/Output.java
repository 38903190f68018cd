package dev.githook.maven.compare;

import dev.githook.base.project.Project;
import dev.githook.base.shell.CodePage;
import dev.githook.plan.job.MavenCommand;
import dev.githook.run.task.JobContext;
import dev.githook.run.task.JobEnvironment;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.slf4j.LoggerFactory;

/** How a process ended, and all that it printed. */
record Output(int code, List<String> lines) {
    static Output of(ProcessBuilder builder, JobContext context) throws IOException {
        Path log = context.scratch().resolve("output");
        int code = builder.redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .onExit()
                .join()
                .exitValue();
        String text = CodePage.current().decode(Files.readAllBytes(log)).replaceAll("\033\\[[0-9;]*m", "");
        LoggerFactory.getLogger("githook").debug("githook: {}", Printable.block(text));
        return new Output(code, Lines.of(text.strip()));
    }

    /** Runs Maven in a temporary checkout. The arguments are sh text. */
    static Output ofMaven(String arguments, Project project, Path top, JobContext context) throws IOException {
        String script =
                "exec " + MavenCommand.of(project, top, context.scratch().resolve("mvnw")) + " -B -Dgithook.skip "
                        + arguments + " </dev/null\n";
        ProcessBuilder maven = new ProcessBuilder(context.sh("compare", script))
                .directory(top.resolve(project.directory()).toFile());
        JobEnvironment.forUser(maven.environment(), project);
        MavenCommand.adjust(maven.environment());
        return of(maven, context);
    }

    String lastLine() {
        return lines.isEmpty() ? "it ended with code " + code : lines.get(lines.size() - 1);
    }
}
