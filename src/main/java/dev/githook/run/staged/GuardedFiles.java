package dev.githook.run.staged;

import static java.util.Objects.requireNonNull;

import dev.githook.base.git.Repository;
import dev.githook.base.git.TreeEntry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The files that are in a run's journal. */
final class GuardedFiles {
    private final Repository repository;
    private final Journal journal;
    private final String mark;
    private final Map<String, GuardedFile> byPath = new LinkedHashMap<>();
    private boolean hasFixes;

    /** HEAD when the first fix was staged. By it, a recovery sees whether the user has committed since. */
    private Optional<String> head = Optional.empty();

    GuardedFiles(Repository repository, Journal journal, String mark) {
        this.repository = repository;
        this.journal = journal;
        this.mark = mark;
    }

    void addToJournal(TreeEntry entry, GuardedFile.Role role) throws IOException {
        byPath.put(entry.path(), journal.copyIn(byPath.size(), entry, role));
    }

    boolean has(String path) {
        return byPath.containsKey(path);
    }

    GuardedFile get(String path) {
        return requireNonNull(byPath.get(path));
    }

    List<GuardedFile> all() {
        return new ArrayList<>(byPath.values());
    }

    List<GuardedFile> hidden() {
        List<GuardedFile> hidden = all();
        hidden.removeIf(file -> !file.isHidden());
        return hidden;
    }

    /** Notes that a file's entry in the index has a fix, or is about to. */
    void noteFix(TreeEntry entry) {
        if (!hasFixes) {
            hasFixes = true;
            head = repository.commit("HEAD");
        }
        get(entry.path()).willHaveFixStaged(entry);
    }

    boolean hasFixes() {
        return hasFixes;
    }

    /** Writes what is known of the files to the journal's manifest. */
    void writeManifest() throws IOException {
        journal.writeManifest(new Journal.Run(mark, new Index(repository).isTemporary(), head, all()));
    }
}
