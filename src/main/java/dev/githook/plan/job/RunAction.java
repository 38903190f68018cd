package dev.githook.plan.job;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.files.Disk;
import dev.githook.base.files.KeyValueSection;
import dev.githook.base.shell.Sh;
import dev.githook.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Shell text. A {@code #!} line chooses another shell or language. */
public record RunAction(String text) implements CommandAction {
    static Action read(ConfigElement job, JobReader reader) {
        return of(job.text().isEmpty() ? job.child("run") : job);
    }

    static Action of(ConfigElement element) {
        String text = element.text();
        List<String> interpreter = ScriptCommand.interpreter(text);
        if (ScriptCommand.isShell(interpreter)) {
            return new RunAction(ShellText.of(text));
        }
        if (Placeholder.anyIn(text)) {
            throw element.error(
                    "placeholders work in shell text only; move this code to a <script>, and pass them in <args>");
        }
        return new RunAction(ShellText.withoutIndentation(text));
    }

    static Action load(KeyValueSection section) {
        return new RunAction(section.text("text"));
    }

    @Override
    public JobKind kind() {
        return JobKind.RUN;
    }

    @Override
    public Command command(JobStart start) throws IOException {
        if (!text.startsWith("#!")) {
            return Command.of("", NegatedCommands.failing(text));
        }
        List<String> interpreter = ScriptCommand.interpreter(text);
        if (ScriptCommand.isShell(interpreter)) {
            return new Command("", NegatedCommands.failing(text), interpreter, Optional.empty());
        }
        Path file = Files.writeString(start.scratchFile("script"), text + "\n");
        return Command.of("exec " + Sh.words(interpreter) + " " + Sh.quote(Disk.slashed(file)) + " \"$@\"", "");
    }

    @Override
    public List<String> warnings(Job job) {
        if (!ScriptCommand.isShell(ScriptCommand.interpreter(text))) {
            return List.of();
        }
        return IgnoredNegations.in(text).stream()
                .map(
                        line -> "the \"!\" command in " + Printable.quoted(line)
                                + " cannot stop the job, because the shell's -e ignores it. Add \"|| exit 1\" after that command")
                .toList();
    }

    @Override
    public boolean mayUseJGit() {
        return text.contains("mvn") || text.contains("java ");
    }
}
