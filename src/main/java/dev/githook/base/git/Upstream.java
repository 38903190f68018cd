package dev.githook.base.git;

import dev.githook.text.Lines;
import dev.githook.text.UserError;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The remote that the current branch is pushed to; its name is empty when there is none. */
public record Upstream(Git git, String name) {
    public static Upstream of(Repository repository) throws IOException {
        GitConfig config = GitConfig.read(repository.git());
        String branch = "branch." + repository.branch();
        List<String> remotes = Lines.of(repository.git().text("remote"));
        List<String> candidates = List.of(
                config.get(branch + ".pushRemote", ""),
                config.get("remote.pushDefault", ""),
                config.get(branch + ".remote", ""),
                "origin");
        for (String candidate : candidates) {
            if (remotes.contains(candidate)) {
                return new Upstream(repository.git(), candidate);
            }
        }
        return new Upstream(repository.git(), remotes.isEmpty() ? "" : remotes.get(0));
    }

    /** Its address as written, and then with any {@code insteadOf} applied. */
    public List<String> addresses() {
        return Stream.of(
                        git.find("config", "--get", "remote." + name + ".url"),
                        git.find("remote", "get-url", "--", name))
                .flatMap(Optional::stream)
                .toList();
    }

    public String require() {
        if (name.isEmpty()) {
            throw new UserError("this repository has no remote; add one with: git remote add origin <address>");
        }
        return name;
    }

    /** The remote's tags, each with the commit that it points to. */
    public Map<String, String> commitsByTag() {
        Map<String, String> commits = new HashMap<>();
        for (String line : Lines.of(git.text("ls-remote", "--tags", "--", require()))) {
            // An annotated tag is listed twice, and last with its commit.
            commits.put(
                    line.substring(line.indexOf("refs/tags/") + "refs/tags/".length())
                            .replace("^{}", ""),
                    line.substring(0, line.indexOf('\t')));
        }
        return commits;
    }
}
