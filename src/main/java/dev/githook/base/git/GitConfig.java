package dev.githook.base.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.text.Lines;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Git's configuration, read once. */
public record GitConfig(List<Entry> entries) {
    /** The setting with which one person skips jobs. */
    public static final String SKIP_JOB = "githook.skipJob";
    /**
     * One assignment.
     *
     * @param scope {@code system}, {@code global}, {@code local}, {@code worktree} or {@code command}
     * @param origin the file that holds it
     */
    public record Entry(String scope, String origin, String key, String value) {}

    public static GitConfig read(Git git) {
        List<String> fields = git.list("config", "-z", "--list", "--show-scope", "--show-origin");
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i + 2 < fields.size(); i += 3) {
            String origin = fields.get(i + 1);
            entries.add(entry(fields.get(i), origin.substring(origin.indexOf(':') + 1), fields.get(i + 2), '\n'));
        }
        return new GitConfig(entries);
    }

    /** The few settings that a hook's script has read already, since a process costs a JVM far more than a shell. */
    public static GitConfig ofHook(Git git) {
        String listing = git.environment().get("GITHOOK_SETTINGS");
        if (listing == null) {
            return read(git);
        }
        List<Entry> entries = new ArrayList<>();
        for (String line : Lines.of(listing)) {
            // A space ends the key. But the key hook.<name>.event may have spaces in the name, so it ends after
            // ".event".
            entries.add(entry("", "", line.replace(".event ", ".event\n"), line.contains(".event ") ? '\n' : ' '));
        }
        return new GitConfig(entries);
    }

    /** The names of the hooks that git 2.54 and later run from the configuration, whatever {@code core.hooksPath} says. */
    public Set<String> hookNames() {
        Set<String> names = new LinkedHashSet<>();
        for (Entry entry : entries) {
            String key = entry.key();
            if (key.startsWith("hook.") && key.endsWith(".event") && key.length() > "hook..event".length()) {
                names.add(key.substring("hook.".length(), key.length() - ".event".length()));
            }
        }
        return names;
    }

    private static Entry entry(String scope, String origin, String assignment, char separator) {
        int end = assignment.indexOf(separator);
        return end < 0
                ? new Entry(scope, origin, assignment, "true")
                : new Entry(scope, origin, assignment.substring(0, end), assignment.substring(end + 1));
    }

    /** The assignment that takes effect. */
    public Optional<Entry> find(String key) {
        Entry last = null;
        for (Entry entry : entries) {
            if (entry.key().equalsIgnoreCase(key)) {
                last = entry;
            }
        }
        return Optional.ofNullable(last);
    }

    public String get(String key, String fallback) {
        Optional<Entry> entry = find(key);
        return entry.isPresent() ? entry.get().value() : fallback;
    }

    /** The ids in {@link #SKIP_JOB}. It may be set several times, and a value may be a list. */
    public List<String> skippedJobs() {
        List<String> ids = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.key().equalsIgnoreCase(SKIP_JOB)) {
                ids.addAll(Lines.items(entry.value()));
            }
        }
        return ids;
    }

    public boolean isFalse(String key) {
        return Set.of("false", "no", "off", "0", "").contains(get(key, "true").toLowerCase(Locale.ROOT));
    }

    /** The encoding in which git expects new commit messages. */
    public Charset commitEncoding() {
        String name = get("i18n.commitEncoding", "UTF-8");
        try {
            return Charset.forName(name.equalsIgnoreCase("latin-1") ? "ISO-8859-1" : name);
        } catch (IllegalArgumentException unknownToJava) {
            return UTF_8;
        }
    }
}
