package dev.githook.builtin.content;

import dev.githook.base.files.EncodingDamage;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;

/** One run of a built-in job over some files, and what it has found. */
public final class CheckRun {

    private static final AtomicLong FIXES = new AtomicLong();

    private static volatile boolean isAnyAbandoned;

    private final List<FileVersion> files;
    private final CheckContext context;
    private final Map<String, FileVersion> fixesByPath = new LinkedHashMap<>();
    private final RuleId rule;
    private final Findings findings = new Findings();
    private final Set<String> refusedPaths = new HashSet<>();
    private final Set<String> unreadPaths = new HashSet<>();
    private final Set<String> secrets = new HashSet<>();

    /** {@code rule} is the one that findings get unless the check names another. */
    public CheckRun(List<FileVersion> files, RuleId rule, CheckContext context) {
        this.rule = rule;
        this.files = files;
        this.context = context;
    }

    /** Takes note that a check was cancelled. Its threads may never end. */
    public static void noteAbandoned() {
        isAnyAbandoned = true;
    }

    public static boolean isAnyAbandoned() {
        return isAnyAbandoned;
    }

    /**
     * Runs a check on as many shares of the files as there are cores, each with at least so many files. The result is
     * that of one run over all.
     */
    public void inShares(int fewestFiles, BuiltInCheck check) throws IOException {
        int count = Math.min(Runtime.getRuntime().availableProcessors(), files.size() / fewestFiles);
        if (count < 2) {
            check.run(this);
            return;
        }
        List<FutureTask<CheckRun>> shares = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            CheckRun share = new CheckRun(
                    files.subList(files.size() * i / count, files.size() * (i + 1) / count), rule, context);
            shares.add(new FutureTask<>(() -> {
                check.run(share);
                return share;
            }));
            new Thread(shares.get(i)).start();
        }
        ExecutionException failure = null;
        for (FutureTask<CheckRun> share : shares) {
            try {
                add(share.get());
            } catch (ExecutionException e) {
                if (failure == null) {
                    failure = e;
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new UserError("interrupted", e);
            }
        }
        if (failure != null) {
            throw causeOf(failure);
        }
    }

    /** What a check has thrown on another thread. Throws it if it is unchecked. */
    public static IOException causeOf(ExecutionException e) {
        if (e.getCause() instanceof IOException failure) {
            return failure;
        }
        if (e.getCause() instanceof RuntimeException failure) {
            throw failure;
        }
        throw new UserError(e.getCause() + "; <exclude> the file that is too much for this job", e);
    }

    private void add(CheckRun share) {
        findings.addAll(share.findings);
        refusedPaths.addAll(share.refusedPaths);
        unreadPaths.addAll(share.unreadPaths);
        secrets.addAll(share.secrets);
        fixesByPath.putAll(share.fixesByPath);
    }

    public List<FileVersion> files() {
        return files;
    }

    public CheckContext context() {
        return context;
    }

    /** The files whose content is at hand. One that is too large is named, because it is not checked. */
    public List<FileVersion> readableFiles() throws IOException {
        List<FileVersion> readable = new ArrayList<>();
        for (FileVersion file : files) {
            if (file.size() <= FileVersion.LARGEST && !file.isLfsPointer()) {
                readable.add(file);
                continue;
            }
            leaveUnread(file.path());
            if (file.size() > FileVersion.LARGEST && file.text().isPresent()) {
                note(Printable.line(file.path()) + " is not checked: it is larger than "
                        + Printable.size(FileVersion.LARGEST));
            }
        }
        return readable;
    }

    /** The readable files that have a {@link FileVersion#text}, which a fixer can safely write again. */
    public List<FileVersion> textFiles() throws IOException {
        List<FileVersion> texts = new ArrayList<>();
        for (FileVersion file : readableFiles()) {
            if (file.text().isPresent()) {
                texts.add(file);
            } else {
                leaveAsBinary(file);
            }
        }
        return texts;
    }

    /** The readable files that have a {@link FileVersion#textToSearch}. A control character does not keep a search away. */
    public List<FileVersion> searchableFiles() throws IOException {
        List<FileVersion> searchable = new ArrayList<>();
        for (FileVersion file : readableFiles()) {
            String text = file.textToSearch();
            boolean isWhole = file.text().isPresent() || (!text.isEmpty() && text.indexOf('\0') < 0);
            if (!isWhole) {
                leaveAsBinary(file);
            }
            if (!text.isEmpty()) {
                searchable.add(file); // With a NUL byte late in the file, at least its start can be searched.
            }
        }
        return searchable;
    }

    /** Nobody expects an image to be checked. But a file of settings or source that looks binary is named. */
    private void leaveAsBinary(FileVersion file) throws IOException {
        leaveUnread(file.path());
        if (TextNames.isMeantToBeText(file)) {
            note(Printable.line(file.path())
                    + " is not checked: it has control characters, as a mix of UTF-8 and UTF-16 has."
                    + " Save it in one encoding, or <exclude> it");
        }
    }

    /** Takes note of a file that the check was given and has not read. It does not count among the job's files. */
    public void leaveUnread(String path) {
        unreadPaths.add(path);
    }

    /** The paths of the files that the check has read. */
    public Set<String> readPaths() {
        Set<String> paths = new HashSet<>();
        for (FileVersion file : files) {
            paths.add(file.path());
        }
        paths.removeAll(unreadPaths);
        return paths;
    }
    /** Gives a file new content. That is kept on the disk, so that any number of files fit in memory. */
    public void fix(FileVersion file, byte[] content) throws IOException {
        byte[] old = file.bytes();
        if (Arrays.equals(old, content)) {
            return;
        }
        if (EncodingDamage.between(old, content)) {
            refuse(
                    file,
                    "the fix would replace letters with U+FFFD or \"?\"; the file is not in the encoding that the POM names");
            return;
        }
        Path copy = Files.createDirectories(context.scratch()).resolve("fix-" + FIXES.incrementAndGet());
        Files.write(copy, content);
        fixesByPath.put(file.path(), file.withContentOf(copy));
    }

    /** Reports a finding that fails the job. {@code line} is 0 if a parser cannot name it. */
    public void refuse(FileVersion file, int line, String message) {
        refuse(file, line, rule, message);
    }

    /** The same, for a finding about the whole file. */
    public void refuse(FileVersion file, String message) {
        refuse(file, 0, message);
    }

    /** The same, for a check that has several rules. A fix of a refused file is not taken. */
    public void refuse(FileVersion file, int line, RuleId broken, String message) {
        refusedPaths.add(file.path());
        report(Finding.inFile(file.path(), line, broken, Finding.Severity.ERROR, message));
    }

    /** Reports a finding that fails the job and is not about a file. */
    public void refuse(String message) {
        report(Finding.general(rule, Finding.Severity.ERROR, message));
    }

    /** Reports something that does not fail the job. */
    public void note(String message) {
        report(Finding.general(rule, Finding.Severity.WARNING, message));
    }

    public void report(Finding finding) {
        findings.add(finding);
    }

    /** Takes note of a secret's text, so that no later output shows it. */
    public void conceal(String secret) {
        secrets.add(secret);
    }

    public Set<String> secrets() {
        return secrets;
    }

    public Findings findings() {
        return findings;
    }

    /** The new versions of the files that were fixed and not refused. */
    public List<FileVersion> fixes() {
        List<FileVersion> fixes = new ArrayList<>(fixesByPath.values());
        fixes.removeIf(file -> refusedPaths.contains(file.path()));
        return fixes;
    }
}
