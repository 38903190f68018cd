package dev.githook.git;

import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.List;

/** One line of what git tells a {@code pre-push} or {@code pre-receive} hook. */
public record RefUpdate(String ref, String oldId, String newId) {
    /** The branches and tags that a push creates or moves. */
    public static List<RefUpdate> pushed(String input) {
        List<RefUpdate> updates = new ArrayList<>();
        for (String line : Lines.of(input)) {
            // The local name comes first, and may hold spaces: HEAD@{1 day ago}.
            List<String> words = Lines.split(line, ' ');
            int last = words.size() - 1;
            if (last >= 3) {
                keep(updates, new RefUpdate(words.get(last - 1), words.get(last), words.get(last - 2)));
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
                keep(updates, new RefUpdate(words.get(2), words.get(0), words.get(1)));
            }
        }
        return updates;
    }

    static boolean isNone(String id) {
        return id.replace("0", "").isEmpty();
    }

    private static void keep(List<RefUpdate> updates, RefUpdate update) {
        boolean holdsHistory = update.ref.startsWith("refs/heads/")
                || update.ref.startsWith("refs/tags/")
                || update.ref.startsWith("refs/for/");
        if (holdsHistory && !isNone(update.newId)) {
            updates.add(update);
        }
    }

    /** Selects the commits that the remote is not known to have; {@code remote} is a name or an address. */
    public List<String> newTo(String remote, Git git) {
        boolean isNamed = Lines.of(git.text("remote")).contains(remote);
        List<String> selection = new ArrayList<>(
                List.of("--ignore-missing", newId, "--not", isNamed ? "--remotes=" + remote : "--remotes"));
        if (!isNone(oldId)) {
            selection.add(oldId);
        }
        return selection;
    }

    /** Selects the commits that no branch or tag of this repository has. Other refs were never checked. */
    public List<String> newHere() {
        return List.of(newId, "--not", "--branches", "--tags");
    }
}
