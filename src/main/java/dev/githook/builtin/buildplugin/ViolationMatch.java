package dev.githook.builtin.buildplugin;

import dev.githook.text.LineFinder;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Pairs the violations in a file with those in its earlier version. Violations with the same rule and message cancel one
 * for one. If today's file has more of a kind, the ones that are left over should be the new ones. So the pairs that
 * stand on the same line of code are made first.
 */
final class ViolationMatch {
    /** A version of a file, and what the linter has found in it. */
    record Linted(String text, List<Violation> violations) {}

    /** Today's violations that have no partner yet. */
    private final List<Violation> unpaired;

    private final List<Violation> unpairedEarlier;
    private final List<Violation> old = new ArrayList<>();

    private ViolationMatch(Linted now, Linted earlier) {
        this.unpaired = new ArrayList<>(now.violations());
        this.unpairedEarlier = new ArrayList<>(earlier.violations());
    }

    /** Those of today's violations that the earlier version has too. */
    static List<Violation> oldOnes(Linted now, Linted earlier) {
        ViolationMatch byMessage = new ViolationMatch(now, earlier);
        byMessage.pair(ViolationMatch::ruleAndMessage, before -> today -> true);
        if (byMessage.unpaired.isEmpty()) {
            return byMessage.old; // Nothing is new, which is the usual case. The texts need not be compared.
        }
        LineFinder forwards = new LineFinder(earlier.text(), now.text());
        LineFinder backwards = new LineFinder(now.text(), earlier.text());
        ViolationMatch match = new ViolationMatch(now, earlier);
        match.pair(ViolationMatch::ruleAndMessage, before -> onLineOf(before, forwards));
        // Some messages have a number that an edit elsewhere changes, such as a method's length or another line's
        // number.
        match.pair(ViolationMatch::withoutNumbers, before -> onLineOf(before, forwards));
        match.pair(
                ViolationMatch::ruleAndMessage,
                before -> today -> backwards.find(today.line()).isPresent());
        match.pair(ViolationMatch::ruleAndMessage, before -> today -> true);
        return match.old;
    }

    /** Pairs each earlier violation with the first of today's that has the same key, and passes the earlier one's test. */
    private void pair(Function<Violation, String> key, Function<Violation, Predicate<Violation>> testOf) {
        Map<String, List<Violation>> candidatesByKey = new LinkedHashMap<>();
        for (Violation today : unpaired) {
            candidatesByKey
                    .computeIfAbsent(key.apply(today), any -> new ArrayList<>())
                    .add(today);
        }
        for (Iterator<Violation> earlier = unpairedEarlier.iterator(); earlier.hasNext(); ) {
            Violation before = earlier.next();
            List<Violation> candidates = candidatesByKey.get(key.apply(before));
            if (candidates == null) {
                continue;
            }
            Optional<Violation> partner = takeFirst(candidates, testOf.apply(before));
            if (partner.isPresent()) {
                old.add(partner.get());
                earlier.remove();
            }
        }
        unpaired.clear();
        candidatesByKey.values().forEach(unpaired::addAll);
    }

    private static Optional<Violation> takeFirst(List<Violation> violations, Predicate<Violation> test) {
        for (int i = 0; i < violations.size(); i++) {
            if (test.test(violations.get(i))) {
                return Optional.of(violations.remove(i));
            }
        }
        return Optional.empty();
    }

    /** Accepts today's violations on the line that has the code of an earlier one. */
    private static Predicate<Violation> onLineOf(Violation before, LineFinder forwards) {
        if (before.line() == 0) {
            return today -> today.line() == 0;
        }
        Optional<LineFinder.Range> lines = forwards.find(before.line());
        return today -> lines.isPresent() && lines.get().contains(today.line());
    }

    private static String ruleAndMessage(Violation violation) {
        return violation.rule() + "\n" + violation.message();
    }

    /** A number may have separators, as in "2,001 lines". A digit in a name, such as "field2", stays. */
    private static String withoutNumbers(Violation violation) {
        return ruleAndMessage(violation).replaceAll("\\b\\d+([.,]\\d+)*\\b", "");
    }
}
