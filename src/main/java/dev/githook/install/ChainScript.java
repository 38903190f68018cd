package dev.githook.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.config.Setting;
import dev.githook.base.files.Disk;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.Project;
import dev.githook.base.shell.Sh;
import dev.githook.plan.Plan;
import dev.githook.plan.ReplacedTool;
import dev.githook.text.EnumNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes the sh text that keeps a chained hook from repeating what the POM's jobs have replaced. Hooks source it before
 * they chain.
 */
final class ChainScript {
    private ChainScript() {}

    static void write(GithookDirectory githookDir, List<Plan> plans, Path hooksDirectory) throws IOException {
        StringBuilder script = new StringBuilder();
        for (Project project : plans.stream()
                .map(Plan::project)
                .filter(project -> !project.replaces().isEmpty())
                .toList()) {
            // On a branch from before the move, the old hooks must do their work.
            script.append("if git grep -q --no-index -e '<replaces>' -- ")
                    .append(Sh.quote("./" + project.pom()))
                    .append(" 2>/dev/null; then\n    :\n");
            for (Setting replaced : project.replaces()) {
                ReplacedTool tool = EnumNames.parse(ReplacedTool.values(), replaced.name(), "tool");
                if (!replaced.value().equals(ReplacedTool.ALL) && tool != ReplacedTool.SCRIPTS) {
                    script.append("    export %1$s=\"${%1$s:+$%1$s,}\"%2$s\n"
                            .formatted(tool.skipVariable(), Sh.quote(replaced.value())));
                    continue;
                }
                for (Path backup : Disk.list(hooksDirectory)) {
                    if (Disk.name(backup).endsWith("Z.bak")
                            && Files.isRegularFile(backup)
                            && tool.isAllOf(new String(Files.readAllBytes(backup), UTF_8), replaced.value())) {
                        script.append("    [ \"${chained##*/}\" != ")
                                .append(Sh.quote(Disk.name(backup)))
                                .append(" ] || chained=''\n");
                    }
                }
            }
            script.append("fi\n");
        }
        Path file = githookDir.shared().resolve("chain.sh");
        if (script.isEmpty()) {
            Disk.deleteFile(file);
        } else {
            Disk.write(file, script.toString());
        }
    }
}
