package dev.githook.base.git;

import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The repository that a push goes to, and which commits it has. */
public final class PushTarget {
    /** With more commits than this, asking the target costs less than reading them. */
    private static final int MANY_COMMITS = 500;

    private final Repository repository;
    private final String name;
    private final String address;
    private final Map<String, Set<String>> missingByTip = new HashMap<>();
    private boolean hasFailed;

    /** {@code arguments} are those of {@code pre-push}: the remote's name and its address. */
    public PushTarget(Repository repository, List<String> arguments) {
        this.repository = repository;
        this.name = arguments.isEmpty() ? "" : arguments.get(0);
        this.address = arguments.size() < 2 ? name : arguments.get(1);
    }

    /** Selects the commits of an update that the target is not known to have. Other remotes do not count. */
    public List<String> unknown(RefUpdate update) {
        List<String> selection = new ArrayList<>(List.of("--ignore-missing", update.newId(), "--not"));
        if (!RefUpdate.isNone(update.oldId())) {
            selection.add(update.oldId());
        }
        if (isTracked(update)) {
            selection.add("--remotes=" + name);
        }
        List<String> commits = repository.git().lines(selection, "rev-list", "--max-count=" + MANY_COMMITS);
        if (commits.size() == MANY_COMMITS) {
            selection.addAll(newestKnown(repository.requireCommit(update.newId())));
        }
        return selection;
    }

    /** Asks the target whether it has a commit in the history of {@code tip}. False if the target does not answer. */
    public synchronized boolean has(String commit, String tip) {
        return !missing(tip).contains(commit);
    }

    /** Why a commit may have been taken for new although the target has it. */
    public Optional<String> doubt() {
        return hasFailed
                ? Optional.of(
                        "the remote did not tell all that it has. If it has these commits, fetch from it and push again")
                : Optional.empty();
    }

    /** Whether the remote-tracking branches are about the target, and not about another address of the remote. */
    private boolean isTracked(RefUpdate update) {
        if (!pushesWhereItFetches()) {
            return false;
        }
        boolean createsRef = RefUpdate.isNone(update.oldId());
        if (!createsRef) {
            return true;
        }
        // A branch that we track and the target lacks suggests that the remote has got a new address.
        return repository.commit("refs/remotes/" + name + "/" + update.branch()).isEmpty();
    }

    /** Whether the target is the repository that the remote fetches from. */
    private boolean pushesWhereItFetches() {
        Git git = repository.git();
        List<String> urls =
                Lines.of(git.find("remote", "get-url", "--all", "--", name).orElse(""));
        if (urls.isEmpty()) {
            return false;
        }
        if (urls.get(0).equals(address)) {
            return true;
        }
        return urls.size() == 1
                && git.find("config", "--get", "remote." + name + ".pushurl").isEmpty();
    }

    /** Commits that both sides have. */
    private List<String> ask(String tip) {
        Git git = repository.git().with("GIT_TERMINAL_PROMPT", "0");
        Optional<String> refs = git.find("ls-remote", "--", address);
        List<String> common = new ArrayList<>();
        Lines.of(refs.orElse(""))
                .forEach(line -> common.add(Lines.split(line, '\t').get(0)));
        hasFailed |= refs.isEmpty();
        if (common.isEmpty()) {
            return common;
        }
        String objects = git.feed(String.join("\n", common) + "\n", "cat-file", "--batch-check");
        if (objects.contains(" missing")) {
            // The target has a commit that we lack, so only the target knows its history. Git can ask since version
            // 2.32.
            Optional<String> answer = git.find(
                    "fetch", "--negotiate-only", "--no-recurse-submodules", "--negotiation-tip=" + tip, "--", address);
            common.addAll(Lines.of(answer.orElse("")));
            hasFailed |= answer.isEmpty();
        }
        return common;
    }

    /** A few commits whose history is all that the target has on the way to {@code tip}. */
    private List<String> newestKnown(String tip) {
        Set<String> missing = missing(tip);
        if (missing.isEmpty()) {
            return List.of(tip);
        }
        return Stream.of(repository
                        .git()
                        .feed(String.join("\n", missing) + "\n", "rev-list", "--no-walk", "--parents", "--stdin")
                        .split("\\s+"))
                .filter(commit -> !missing.contains(commit))
                .distinct()
                .toList();
    }

    /** The commits up to {@code tip} that the target says it does not have. */
    private Set<String> missing(String tip) {
        return missingByTip.computeIfAbsent(tip, key -> {
            String common = ask(tip).stream().map(id -> "^" + id + "\n").collect(Collectors.joining());
            return Set.copyOf(Lines.of(repository.git().feed(common, "rev-list", "--ignore-missing", tip, "--stdin")));
        });
    }
}
