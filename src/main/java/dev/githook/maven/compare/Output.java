package dev.githook.maven.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.run.task.JobContext;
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
        String text = new String(Files.readAllBytes(log), UTF_8).replaceAll("\033\\[[0-9;]*m", "");
        LoggerFactory.getLogger("githook").debug("githook: {}", Printable.block(text));
        return new Output(code, Lines.of(text.strip()));
    }

    String lastLine() {
        return lines.isEmpty() ? "it ended with code " + code : lines.get(lines.size() - 1);
    }
}
