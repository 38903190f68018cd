package dev.githook.builtin.buildplugin;

import dev.githook.base.git.BorrowingRepository;
import dev.githook.base.git.Git;
import dev.githook.base.git.Repository;
import dev.githook.base.git.Revision;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes the copy of a module a git repository, for a goal that asks git. */
public final class CopyRepository {
    private CopyRepository() {}

    /** A repository with one empty commit, if the settings need any. */
    public static ModuleCopy.Preparation empty(PluginSettings settings) {
        return top -> {
            if (!settings.get(PluginSettings.Fact.NEEDS_REPOSITORY).isEmpty()) {
                // JGit reads no other formats.
                Git git = new Git(top, System.getenv())
                        .isolated()
                        .with("GIT_DEFAULT_HASH", "sha1")
                        .with("GIT_DEFAULT_REF_FORMAT", "files");
                git.text("init", "--quiet", "--template=");
                git.text(
                        "-c",
                        "user.name=githook",
                        "-c",
                        "user.email=githook@localhost",
                        "commit",
                        "--quiet",
                        "--allow-empty",
                        "--message=empty");
            }
        };
    }

    /**
     * A repository with the user's history, in which the same files count as changed as in the user's.
     *
     * @param revision the one that the files are from
     */
    static ModuleCopy.Preparation withHistory(Repository repository, Revision revision, Set<String> paths) {
        return top -> {
            BorrowingRepository.create(top, repository, revision);
            if (revision.isIndex() && repository.commit("HEAD").isEmpty()) {
                return;
            }
            Git git = new Git(top, repository.git().environment()).detached();
            git.text("read-tree", "--no-recurse-submodules", "HEAD");
            Set<String> unchanged = new HashSet<>(paths);
            unchanged.retainAll(new HashSet<>(git.list("ls-files", "-z")));
            if (revision.isIndex()) {
                for (String side : List.of("--cached", "HEAD")) {
                    repository
                            .git()
                            .list("diff", "-z", "--name-only", "--no-renames", "--no-relative", side, "--")
                            .forEach(unchanged::remove);
                }
            }
            // The copy lacks the attributes and the filters by which git would see that itself.
            git.feed(
                    unchanged.stream().map(path -> path + "\0").collect(Collectors.joining()),
                    "update-index",
                    "--assume-unchanged",
                    "-z",
                    "--stdin");
        };
    }
}
