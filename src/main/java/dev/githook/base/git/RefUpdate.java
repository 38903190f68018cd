package dev.githook.base.git;

import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.List;

/** One line of what git tells a {@code pre-push} or {@code pre-receive} hook. */
public record RefUpdate(String ref, String oldId, String newId) {
    /** Every ref that a push creates, moves or deletes. */
    public static List<RefUpdate> pushed(String input) {
        List<RefUpdate> updates = new ArrayList<>();
        for (String line : Lines.of(input)) {
            // The local name comes first, and may hold spaces: HEAD@{1 day ago}.
            List<String> words = Lines.split(line, ' ');
            int last = words.size() - 1;
            if (last >= 3) {
                updates.add(new RefUpdate(words.get(last - 1), words.get(last), words.get(last - 2)));
            }
        }
        return updates;
    }

    /** The branches and tags that a server is asked to create or move. */
    public static List<RefUpdate> received(String input) {
        List<RefUpdate> updates = new ArrayList<>();
        for (String line : Lines.of(input)) {
            List<String> words = Lines.split(line, ' ');
            if (words.size() == 3) {
                updates.add(new RefUpdate(words.get(2), words.get(0), words.get(1)));
            }
        }
        updates.removeIf(update -> !update.bringsHistory());
        return updates;
    }

    static boolean isNone(String id) {
        return id.replace("0", "").isEmpty();
    }

    public boolean isDeletion() {
        return isNone(newId);
    }

    public boolean isTag() {
        return ref.startsWith("refs/tags/");
    }

    /** Whether it creates or moves a branch or a tag, as opposed to notes and the like. */
    public boolean bringsHistory() {
        return !isDeletion() && (isTag() || !branch().isEmpty());
    }

    /** The branch that is pushed to, directly or for review in Gerrit; else empty. */
    public String branch() {
        if (ref.startsWith("refs/heads/")) {
            return ref.substring("refs/heads/".length());
        }
        if (ref.startsWith("refs/for/")) {
            // Gerrit's options follow a "%", as in refs/for/main%topic=a.
            return ref.substring("refs/for/".length()).replaceFirst("%.*", "");
        }
        return "";
    }

    /** Selects the commits that no remote is known to have. What is published is no longer the pusher's to change. */
    public List<String> unpublished() {
        List<String> selection = new ArrayList<>(List.of("--ignore-missing", newId, "--not", "--remotes"));
        if (!isNone(oldId)) {
            selection.add(oldId);
        }
        return selection;
    }

    /** Selects the commits that are new to this ref, even if the remote has them on another branch. */
    public List<String> newToRef(Repository repository) {
        return isNone(oldId) || repository.commit(oldId).isEmpty() ? unpublished() : List.of(newId, "--not", oldId);
    }

    /** Selects the commits that no branch or tag of this repository has. Other refs were never checked. */
    public List<String> newHere() {
        return List.of(newId, "--not", "--branches", "--tags");
    }
}
