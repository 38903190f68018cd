package dev.githook.base.git;

import dev.githook.base.files.Disk;
import dev.githook.text.EnumNames;
import java.nio.file.Path;
import java.util.List;

/**
 * The filters that git's configuration defines. If a filter fails, git by default goes on with the unfiltered content,
 * which may be the plain text of a secret. A git that comes from here fails instead.
 */
public final class Filters {
    /** Shell text that makes a filter run in the user's work tree. A temporary work tree lacks its script and its keys. */
    private static final String GO_TO_USERS_WORK_TREE =
            "cd \"$GITHOOK_WORK_TREE\" && export GIT_WORK_TREE=\"$GITHOOK_WORK_TREE\" GIT_INDEX_FILE=\"$GITHOOK_INDEX\" || exit; ";

    /**
     * Settings for git in a temporary work tree. {@code core.safecrlf} is off because it does not change a blob. Code
     * that writes a file into the user's work tree must respect that setting itself.
     */
    private static final List<String> SETTINGS = List.of(
            "core.safecrlf=false",
            "core.sparseCheckout=false",
            "index.sparse=false",
            "core.splitIndex=false",
            "core.ignoreStat=false",
            "core.untrackedCache=false",
            "core.fsmonitor=",
            "core.longpaths=true");

    /** From a file to a blob (clean), or from a blob to a file (smudge). The names are those of git's settings. */
    public enum Direction {
        CLEAN,
        SMUDGE
    }

    private final Repository repository;
    private final GitConfig config;

    public Filters(Repository repository) {
        this.repository = repository;
        this.config = GitConfig.read(repository.git());
    }

    /** Git in the user's work tree. */
    public Git inWorkTree(Direction direction) {
        Git git = repository.git();
        for (GitConfig.Entry entry : config.entries()) {
            if (entry.key().startsWith("filter.")) {
                String filter = entry.key().substring(0, entry.key().lastIndexOf('.'));
                // A required filter also fails in a direction for which it has no command.
                boolean hasCommand = has(filter, EnumNames.of(direction)) || has(filter, "process");
                if (hasCommand) {
                    git = git.withConfig(filter + ".required", "true");
                } else if (direction == Direction.SMUDGE) {
                    git = git.withConfig(filter + ".required", "false");
                }
            }
        }
        return git;
    }

    /** Git with another work tree and another index. Its filters still run in the user's work tree. */
    public Git in(Path workTree, Path index, Direction direction) {
        Git git = inWorkTree(direction)
                .withoutHooks(config)
                .in(workTree)
                .with("GIT_DIR", repository.gitDir().toString())
                .with("GIT_WORK_TREE", workTree.toString())
                .with("GIT_INDEX_FILE", index.toString())
                .with("GITHOOK_WORK_TREE", Disk.slashed(repository.top()))
                .with("GITHOOK_INDEX", Disk.slashed(repository.indexFile()));
        for (GitConfig.Entry entry : config.entries()) {
            if (entry.key().startsWith("filter.") && !entry.key().endsWith(".required")) {
                git = git.withConfig(entry.key(), entry.value().isEmpty() ? "" : GO_TO_USERS_WORK_TREE + entry.value());
            }
        }
        for (String setting : SETTINGS) {
            git = git.withConfig(
                    setting.substring(0, setting.indexOf('=')), setting.substring(setting.indexOf('=') + 1));
        }
        String attributes = config.get("core.attributesFile", "");
        if (attributes.isEmpty() || attributes.startsWith("~") || attributes.startsWith("%(")) {
            return git; // Git expands "~" and "%(prefix)" itself.
        }
        // A relative path must start at the user's work tree, not at the temporary one.
        return git.withConfig(
                "core.attributesFile", repository.top().resolve(attributes).toString());
    }

    /** Git's error output, without the shell text that this class puts before each filter's command. */
    static String explain(String errors) {
        return errors.replace(GO_TO_USERS_WORK_TREE, "");
    }

    GitConfig config() {
        return config;
    }

    /** Whether a {@code filter} attribute with this value has any effect. */
    boolean defines(String name) {
        String filter = "filter." + name;
        return has(filter, "clean") || has(filter, "smudge") || has(filter, "process");
    }

    private boolean has(String filter, String command) {
        return !config.get(filter + "." + command, "").isEmpty();
    }
}
