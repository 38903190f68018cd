package dev.githook.builtin.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The findings of one job, in a bounded amount of memory. When the room for a severity is used up, further findings of
 * that severity are only counted. So warnings can never push out an error.
 */
public final class Findings {
    /** Room for about 50,000 findings of the usual length. */
    private static final long ROOM_IN_BYTES = 16_000_000;

    /** What the objects of one finding take besides its texts. */
    private static final int OVERHEAD_IN_BYTES = 160;

    private final Tally errors = new Tally();
    private final Tally warnings = new Tally();

    private static final class Tally {
        final List<Finding> kept = new ArrayList<>();
        int dropped;
        long bytes;
    }

    public void add(Finding finding) {
        Tally tally = tallyOf(finding.severity());
        tally.bytes += OVERHEAD_IN_BYTES
                + finding.path().orElse("").length()
                + finding.message().length();
        if (tally.bytes <= ROOM_IN_BYTES) {
            tally.kept.add(finding);
        } else {
            tally.dropped++;
        }
    }

    public void addAll(Findings others) {
        for (Finding.Severity severity : Finding.Severity.values()) {
            for (Finding finding : others.kept(severity)) {
                add(finding);
            }
            addDropped(severity, others.dropped(severity));
        }
    }

    /** Counts findings that somebody else had no room for. */
    public void addDropped(Finding.Severity severity, int count) {
        tallyOf(severity).dropped += count;
    }

    /** In the order in which they were found. */
    public List<Finding> kept(Finding.Severity severity) {
        return Collections.unmodifiableList(tallyOf(severity).kept);
    }

    /** The errors, then the warnings. */
    public List<Finding> kept() {
        List<Finding> all = new ArrayList<>(errors.kept);
        all.addAll(warnings.kept);
        return all;
    }

    public int dropped(Finding.Severity severity) {
        return tallyOf(severity).dropped;
    }

    /** Includes those that were dropped. */
    public int count(Finding.Severity severity) {
        return kept(severity).size() + dropped(severity);
    }

    public boolean isComplete() {
        return errors.dropped == 0 && warnings.dropped == 0;
    }

    private Tally tallyOf(Finding.Severity severity) {
        return severity == Finding.Severity.ERROR ? errors : warnings;
    }
}
