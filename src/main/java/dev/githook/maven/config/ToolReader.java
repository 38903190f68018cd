package dev.githook.maven.config;

import dev.githook.files.Disk;
import dev.githook.message.ValueKind;
import dev.githook.plan.Action;
import dev.githook.plan.Placeholder;
import dev.githook.shell.Sh;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;

/** Resolves a {@code <tool>} to a class path, and takes from its manifest what {@code java -jar} would. */
final class ToolReader {
    private ToolReader() {}

    static Action.Tool read(Node job, Artifacts artifacts) throws IOException {
        Node tool = job.child("tool");
        List<Path> jars = tool.check(() -> artifacts.resolve(tool.value()));
        Attributes manifest;
        try (JarFile jar = new JarFile(jars.get(0).toFile(), false)) {
            manifest = jar.getManifest() == null
                    ? new Attributes()
                    : jar.getManifest().getMainAttributes();
        }
        String mainClass = job.child("mainClass").isPresent()
                ? job.child("mainClass").value()
                : Objects.toString(manifest.getValue("Main-Class"), "").strip();
        if (mainClass.isEmpty()) {
            throw tool.error("the jar's manifest has no Main-Class; give the job a <mainClass>");
        }
        List<String> options = new ArrayList<>();
        for (String attribute : List.of("Add-Exports", "Add-Opens")) {
            for (String modulePackage :
                    ValueKind.DELIMITERS.parse(Objects.toString(manifest.getValue(attribute), ""))) {
                options.add("--" + attribute.toLowerCase(Locale.ROOT) + "=" + modulePackage + "=ALL-UNNAMED");
            }
        }
        boolean wantsFiles = job.child("glob").isPresent() && !job.child("args").isPresent();
        return new Action.Tool(
                tool.value(),
                jars.stream().map(Disk::slashed).toList(),
                mainClass,
                (Sh.words(options) + " " + ShellText.words(job.child("jvmArgs").value())).strip(),
                wantsFiles
                        ? Placeholder.FILES.text()
                        : ShellText.words(job.child("args").value()));
    }
}
