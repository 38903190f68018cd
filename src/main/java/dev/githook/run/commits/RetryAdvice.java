package dev.githook.run.commits;

import dev.githook.base.files.Disk;
import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.shell.Caller;
import dev.githook.base.shell.Sh;
import dev.githook.run.staged.Index;
import dev.githook.text.Printable;
import java.util.List;
import java.util.Optional;

/** How to make a rejected commit again from its saved message. */
final class RetryAdvice {
    private RetryAdvice() {}

    /** The lines to show. Git tells a hook little of how it was called, so this looks at git's own arguments too. */
    static String advice(GithookDirectory githookDir) {
        Repository repository = githookDir.repository();
        List<String> arguments = argumentsOfGit(repository);
        boolean choseFiles = new Index(repository).isTemporary();
        // -a may be combined with other short options, as in -sam.
        boolean choseAll =
                choseFiles && arguments.stream().anyMatch(argument -> argument.matches("--all|-[enqsv]*a.*"));
        return "  Your message is saved. Edit and retry:  git commit"
                + (arguments.contains("--amend") ? " --amend" : "")
                + (choseAll ? " -a" : "")
                + " -e -F " + Sh.quote(path(githookDir))
                + (choseFiles && !choseAll ? "\n  Add the paths or the option that chose your files, as before." : "");
    }

    /** The arguments of the git process that runs this hook. Empty if the system does not reveal them. */
    private static List<String> argumentsOfGit(Repository repository) {
        Optional<ProcessHandle> git = Caller.of(repository.git().environment());
        if (git.isEmpty()) {
            return List.of();
        }
        return List.of(git.get().info().arguments().orElse(new String[0]));
    }

    /** The saved message, as seen from where the user ran git. */
    private static String path(GithookDirectory githookDir) {
        Repository repository = githookDir.repository();
        boolean ranAtTop =
                repository.git().environment().getOrDefault("GIT_PREFIX", "").isEmpty();
        return ranAtTop
                ? repository.show(githookDir.rejectedMessage())
                : Printable.line(Disk.slashed(githookDir.rejectedMessage()));
    }
}
