package dev.githook.builtin.secret;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The values in one text that have been judged. Several searches may see the same value, and the first verdict on a place
 * stands. So the searches that know more about a value run first.
 */
final class Verdicts {
    /** A value that looked like a secret at first. {@code reason} names the exception that applies. */
    record Passed(Secret value, String reason) {}

    private final BitSet judgedPlaces = new BitSet();
    private final List<Secret> secrets = new ArrayList<>();
    private final List<Passed> passed = new ArrayList<>();

    /** Takes a candidate, and why it is no secret if it is none. */
    void add(Secret candidate, Optional<String> whyHarmless) {
        if (isJudged(candidate.start(), candidate.end())) {
            return;
        }
        judgedPlaces.set(candidate.start(), candidate.end());
        if (whyHarmless.isPresent()) {
            passed.add(new Passed(candidate, whyHarmless.get()));
        } else {
            secrets.add(candidate);
        }
    }

    /** Like {@link #add}, for a value that may have another inside it, such as a script or an address. It claims no place. */
    void addText(Secret candidate, String whyHarmless) {
        passed.add(new Passed(candidate, whyHarmless));
    }

    boolean isJudged(int start, int end) {
        return !judgedPlaces.get(start, end).isEmpty();
    }

    /** In the order of the text. */
    List<Secret> secrets() {
        secrets.sort((one, other) -> one.start() - other.start());
        return secrets;
    }

    /** In the order of the text. */
    List<Passed> passed() {
        passed.sort((one, other) -> one.value().start() - other.value().start());
        return passed;
    }
}
