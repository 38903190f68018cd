package dev.githook.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.config.Setting;
import dev.githook.base.files.Disk;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.Project;
import dev.githook.base.shell.Sh;
import dev.githook.plan.Plan;
import dev.githook.plan.ReplacedTool;
import dev.githook.plan.job.Hook;
import dev.githook.text.EnumNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Writes the sh text that keeps a chained hook from repeating what the POM's jobs have replaced. Hooks source it before
 * they chain.
 */
final class ChainScript {
    private static final String NO_CHAINED_HOOK = "chained=''";

    /** Such a file is a person's own and ignored by git, so {@code init} may never have seen it. */
    private static final String HAS_LOCAL_LEFTHOOK_FILE =
            "(for file in lefthook-local.* .lefthook-local.* .config/lefthook-local.*;"
                    + " do [ ! -f \"$file\" ] || exit 0; done; exit 1)";

    private ChainScript() {}

    static void write(GithookDirectory githookDir, List<Plan> plans, Path hooksDirectory) throws IOException {
        StringBuilder script = new StringBuilder();
        for (Plan plan : plans) {
            if (!plan.project().replaces().isEmpty()) {
                script.append(forProject(plan.project(), hooksDirectory));
            }
        }
        Path file = githookDir.shared().resolve("chain.sh");
        if (script.isEmpty()) {
            Disk.deleteFile(file);
        } else {
            Disk.write(file, script.toString());
        }
    }

    private static String forProject(Project project, Path hooksDirectory) throws IOException {
        // On a branch whose POM has no <replaces> yet, the old hooks must still do their work.
        StringBuilder script = new StringBuilder("if git grep -q --no-index -e '<replaces>' -- ")
                .append(Sh.quote("./" + project.pom()))
                .append(" 2>/dev/null; then\n    :\n");
        for (Setting replaced : project.replaces()) {
            ReplacedTool tool = EnumNames.parse(ReplacedTool.values(), replaced.name(), "tool");
            String entries = replaced.value();
            if (entries.equals(ReplacedTool.ALL) || tool == ReplacedTool.SCRIPTS) {
                script.append(skipWholeHooks(tool, entries, hooksDirectory));
            } else {
                script.append(skipEntries(tool, entries));
            }
        }
        return script.append("fi\n").toString();
    }

    /** A line that appends the entries to the tool's own list of what to skip, such as {@code SKIP} for pre-commit. */
    private static String skipEntries(ReplacedTool tool, String entries) {
        return "    export %1$s=\"${%1$s:+$%1$s,}\"%2$s\n".formatted(tool.skipVariable(), Sh.quote(entries));
    }

    /** A line for each backup that runs only replaced entries. It keeps the hook from chaining that backup. */
    private static String skipWholeHooks(ReplacedTool tool, String entries, Path hooksDirectory) throws IOException {
        StringBuilder lines = new StringBuilder();
        List<Path> listing = Disk.list(hooksDirectory);
        for (Hook hook : Hook.values()) {
            Backups backups = Backups.of(hooksDirectory.resolve(hook.id()), listing);
            // The newest comes first, since its line may choose an older backup, which may be replaced too.
            for (int i = backups.files().size() - 1; i >= 0; i--) {
                Path file = backups.files().get(i);
                if (Files.isRegularFile(file) && tool.isAllOf(new String(Files.readAllBytes(file), UTF_8), entries)) {
                    Backups older = new Backups(backups.hook(), backups.files().subList(0, i));
                    lines.append("    [ \"${chained##*/}\" != %s ] || %s\n"
                            .formatted(Sh.quote(Disk.name(file)), instead(tool, older)));
                }
            }
        }
        return lines.toString();
    }

    /** The command that takes a tool's hook out of the chain, but keeps what that hook runs besides the team's entries. */
    private static String instead(ReplacedTool tool, Backups older) throws IOException {
        return switch (tool) {
            case PRE_COMMIT ->
                movedAsideByPreCommit(older)
                        .map(file -> "chained=${chained%/*}/" + Sh.quote(Disk.name(file)))
                        .orElse(NO_CHAINED_HOOK);
            case LEFTHOOK -> HAS_LOCAL_LEFTHOOK_FILE + " || " + NO_CHAINED_HOOK;
            default -> NO_CHAINED_HOOK;
        };
    }

    /**
     * pre-commit renames the hook that it finds to "name.legacy", and runs it first. If that is our own script, it stands
     * for the hook that we had chained at the time.
     */
    private static Optional<Path> movedAsideByPreCommit(Backups older) throws IOException {
        Path legacy = older.hook().resolveSibling(Disk.name(older.hook()) + ".legacy");
        if (!Files.exists(legacy)) {
            return Optional.empty();
        }
        return HookScript.isOurs(legacy) ? older.chained() : Optional.of(legacy);
    }
}
