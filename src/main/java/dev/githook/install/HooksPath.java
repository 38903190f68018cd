package dev.githook.install;

import dev.githook.base.files.Disk;
import dev.githook.base.git.GitConfig;
import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.plan.Plan;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Where git looks for hooks, and how to point it at a directory inside the git directory. */
final class HooksPath {
    static final String KEY = "core.hooksPath";

    private final GithookDirectory githookDir;
    private final GitConfig config;
    private final GitConfigChanges configChanges;
    private final Path inUse;

    HooksPath(GithookDirectory githookDir, GitConfig config, GitConfigChanges configChanges) throws IOException {
        this.githookDir = githookDir;
        this.config = config;
        this.configChanges = configChanges;
        Repository repository = githookDir.repository();
        this.inUse = Disk.realPath(
                config.find(KEY).isEmpty()
                        ? githookDir.hooks()
                        : repository.top().resolve(expanded()));
    }

    /** Whether git runs hooks from outside the git directory, where we never write. */
    boolean isOutsideGitDir() {
        Path common = githookDir.repository().commonDir();
        return !inUse.startsWith(common) || inUse.equals(common);
    }

    /** Whether it does so only because the repository has moved since we pointed git at its hooks. */
    boolean pointsToOldLocation() {
        return isOutsideGitDir()
                && configChanges
                        .find(KEY)
                        .filter(entry -> !entry.ours().isEmpty() && configChanges.stands(entry))
                        .isPresent();
    }

    /**
     * Whether it is set in this clone, as husky does, to the directory whose hooks the plan runs as jobs. Nothing is lost by
     * taking that over.
     */
    boolean isHooksDirectoryOf(Plan plan) {
        return config.entries().stream()
                        .filter(entry -> entry.key().equalsIgnoreCase(KEY))
                        .reduce((earlier, later) -> later)
                        .filter(entry -> entry.scope().equals("local")
                                && entry.origin().replace('\\', '/').endsWith("/config"))
                        .isPresent()
                && ExpectedHooks.by(List.of(plan), expanded(), githookDir.repository())
                        .previousHooksPath()
                        .isEmpty();
    }

    /** The directory that our hooks belong in. */
    Path directory() throws IOException {
        if (!isOutsideGitDir()) {
            return inUse;
        }
        return Disk.realPath(githookDir.hooks()).equals(githookDir.hooks())
                ? githookDir.hooks()
                : githookDir.hooks().resolveSibling("own-hooks");
    }

    /** The directory whose hooks are chained after a take-over, as git would read it; else empty. */
    String previousHooksPath() {
        if (isOutsideGitDir() && !pointsToOldLocation()) {
            return config.find(KEY).isPresent() ? expanded() : Disk.slashed(inUse);
        }
        return configChanges.find(KEY).map(GitConfigChanges.Entry::note).orElse("");
    }

    /** Throws unless a setting in the repository's own config can win over the present one. */
    void requireOverridable() {
        if (config.find(KEY)
                .filter(entry -> Set.of("worktree", "command").contains(entry.scope()))
                .isPresent()) {
            throw new UserError(describe() + ", which this repository's config cannot override; remove that setting");
        }
    }

    void takeOver() throws IOException {
        boolean isSetElsewhere = config.entries().stream()
                .anyMatch(entry -> entry.key().equalsIgnoreCase(KEY)
                        && !entry.origin().replace('\\', '/').endsWith(".git/config"));
        // Where it is enough to unset the key, the repository stays free to move.
        boolean needsPath = isSetElsewhere || !directory().equals(githookDir.hooks());
        configChanges.set(KEY, needsPath ? List.of(Disk.slashed(directory())) : List.of(), previousHooksPath());
    }

    String describe() {
        return config.find(KEY)
                .map(entry -> KEY + " is " + Printable.quoted(entry.value()) + ", set in "
                        + Printable.line(entry.origin().isEmpty() ? "the environment" : entry.origin()) + " ("
                        + entry.scope() + ")")
                .orElse(
                        isOutsideGitDir()
                                ? "the hooks directory is a link to " + Printable.line(inUse.toString())
                                : KEY + " is not set");
    }

    String obstacle() {
        return describe()
                + ", so git runs hooks from outside its directory. To run ours and keep those: mvn githook:install \"-Dgithook.takeOver=true\"";
    }

    private String expanded() {
        String value = config.get(KEY, "");
        return value.startsWith("~") || value.startsWith("%(")
                ? githookDir.repository().git().text("config", "--type=path", "--get", KEY)
                : value;
    }
}
