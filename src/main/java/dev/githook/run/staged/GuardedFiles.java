package dev.githook.run.staged;

import static java.util.Objects.requireNonNull;

import dev.githook.base.git.Repository;
import dev.githook.base.git.TreeEntry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The files that are in a run's journal. */
final class GuardedFiles {
    private final Repository repository;
    private final Journal journal;
    private final String mark;
    private final Map<String, GuardedFile> byPath = new LinkedHashMap<>();
    private @Nullable String head;

    GuardedFiles(Repository repository, Journal journal, String mark) {
        this.repository = repository;
        this.journal = journal;
        this.mark = mark;
    }

    GuardedFile addToJournal(TreeEntry entry, boolean hidden) throws IOException {
        GuardedFile file = journal.addToJournal(byPath.size(), entry, hidden);
        byPath.put(entry.path(), file);
        return file;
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
        hidden.removeIf(file -> !file.hidden);
        return hidden;
    }

    /** Notes that a file's entry in the index has a fix, or is about to. */
    void noteFix(TreeEntry entry) {
        head = head == null ? repository.commit("HEAD").orElse("") : head;
        get(entry.path()).fixes.add(entry.blob());
        get(entry.path()).current = entry;
    }

    boolean hasFixes() {
        return head != null;
    }

    /** Writes what is known of the files to the journal. */
    void record() throws IOException {
        journal.record(new Journal.Run(mark, new Index(repository).isTemporary(), Objects.toString(head, ""), all()));
    }
}
