package dev.githook.run;

import dev.githook.base.git.Repository;
import dev.githook.base.shell.Caller;
import java.util.List;
import java.util.Optional;

/** Git does not tell {@code pre-commit} whether the commit is an amend. This finds it out. */
final class Amend {
    /** Matches an option whose value is the next argument, and may be any text. */
    private static final String WITH_VALUE = "-[a-zA-Z]*[mFt]|--(message|file|template|author|trailer)";

    private Amend() {}

    static boolean isUnderWay(Repository repository) {
        for (Optional<ProcessHandle> process = Caller.of(repository.git().environment());
                process.isPresent();
                process = process.get().parent()) {
            ProcessHandle.Info info = process.get().info();
            if (info.command().orElse("").matches(".*[/\\\\]git(\\.exe)?")) {
                List<String> arguments = List.of(info.arguments().orElse(new String[0]));
                // A client such as GitHub Desktop starts the hook with "git hook run", apart from its "git commit".
                return arguments.contains("commit") ? isIn(arguments) : keepsAuthorDate(repository);
            }
        }
        return keepsAuthorDate(repository);
    }

    /** Whether the arguments of "git commit" ask for an amend. Git also takes a shortened option, and the last one wins. */
    private static boolean isIn(List<String> arguments) {
        boolean amends = false;
        for (int i = arguments.indexOf("commit") + 1; i < arguments.size(); i++) {
            String word = arguments.get(i);
            if (word.equals("--")) {
                break;
            }
            if (word.matches("--am(e|en|end)?")) {
                amends = true;
            } else if (word.matches("--no-am(e|en|end)?")) {
                amends = false;
            } else if (word.matches(WITH_VALUE)) {
                i++;
            }
        }
        return amends;
    }

    /**
     * The second choice, where the arguments of "git commit" cannot be seen, as on Windows. It misses an amend that
     * gives the commit a new date.
     */
    private static boolean keepsAuthorDate(Repository repository) {
        String date = repository.git().environment().getOrDefault("GIT_AUTHOR_DATE", "");
        return repository
                .git()
                .find("log", "-1", "--no-show-signature", "--date=raw", "--format=@%ad")
                .filter(date::equals)
                .isPresent();
    }
}
