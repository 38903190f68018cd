package dev.githook.setup;

import dev.githook.base.data.Data;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A command, a script or a job of lefthook's, or a group that stays whole.
 *
 * @param script the name of its script, if it is one
 * @param groups the names of the groups around it
 */
record LefthookEntry(String name, Optional<String> script, Data data, List<String> groups) {
    private static final Pattern LEADING_NUMBER = Pattern.compile("\\d{1,18}(?!\\d)");

    /** Lefthook's order of commands and of scripts: "2_lint" runs before "10_test", and both before "build". */
    private static final Comparator<LefthookEntry> ORDER = Comparator.comparingLong(LefthookEntry::priority)
            .thenComparingLong(LefthookEntry::leadingNumber)
            .thenComparing(LefthookEntry::name);

    /** A hook's entries in lefthook's order: the jobs as written, then the scripts, then the commands. */
    static List<LefthookEntry> allOf(Data hook) {
        return allOf(hook, List.of());
    }

    private static List<LefthookEntry> allOf(Data level, List<String> groups) {
        List<LefthookEntry> entries = new ArrayList<>();
        for (Data job : level.get("jobs").items()) {
            if (Set.of("name", "group").containsAll(job.keys()) && runsLike(job.get("group"), level)) {
                List<String> around =
                        Stream.concat(groups.stream(), Stream.of(nameOf(job))).toList();
                entries.addAll(allOf(job.get("group"), around));
            } else {
                Optional<String> script = job.get("script").texts().stream().findFirst();
                entries.add(new LefthookEntry(nameOf(job), script, job, groups));
            }
        }

        Data scripts = level.get("scripts");
        scripts.keys().stream()
                .map(name -> new LefthookEntry(name, Optional.of(name), scripts.get(name), groups))
                .sorted(ORDER)
                .forEach(entries::add);

        Data commands = level.get("commands");
        commands.keys().stream()
                .map(name -> new LefthookEntry(name, Optional.empty(), commands.get(name), groups))
                .sorted(ORDER)
                .forEach(entries::add);
        return entries;
    }

    /** Whether the first failure stops all of a hook or a group. A hook with nothing but a group is like that group. */
    static boolean isPiped(Data level) {
        List<Data> jobs = level.get("jobs").items();
        if (level.get("piped").flag(false)) {
            return true;
        }
        boolean hasOnlyOneJob = jobs.size() == 1
                && !level.get("commands").isPresent()
                && !level.get("scripts").isPresent();
        return hasOnlyOneJob && isPiped(jobs.get(0).get("group"));
    }

    /** The words in {@code LEFTHOOK_EXCLUDE} that switch off this entry, or a job inside it: names and tags. */
    Set<String> excludedBy() {
        Set<String> words = new HashSet<>(groups);
        words.add(name);
        for (String tag : data.get("tags").texts()) {
            words.add(tag);
            // Some versions of lefthook read "tags: one two" as a list.
            words.addAll(List.of(tag.split("[\\s,]+")));
        }
        allOf(data.get("group")).forEach(inner -> words.addAll(inner.excludedBy()));
        return words;
    }

    /** A job without a name is known by its command or its script. */
    private static String nameOf(Data job) {
        for (String key : List.of("name", "run", "script")) {
            String text = job.get(key).text();
            if (!text.isEmpty()) {
                return text;
            }
        }
        return "group";
    }

    /** Whether a group's entries do the same when they stand in the hook itself. */
    private static boolean runsLike(Data group, Data hook) {
        return group.isPresent()
                && isPiped(group) == isPiped(hook)
                && (group.get("parallel").flag(false) || !hook.get("parallel").flag(false));
    }

    /** An entry without a priority, or with 0, comes last. */
    private long priority() {
        String priority = data.get("priority").text();
        return priority.matches("-?[1-9]\\d{0,17}") ? Long.parseLong(priority) : Long.MAX_VALUE;
    }

    private long leadingNumber() {
        Matcher number = LEADING_NUMBER.matcher(name);
        return number.lookingAt() ? Long.parseLong(number.group()) : Long.MAX_VALUE;
    }
}
