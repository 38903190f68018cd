package dev.githook.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelled one most likely meant. */
public final class DidYouMean {
    private static final int LONGEST_NAME = 80;

    private DidYouMean() {}

    /** The candidate that is close enough to be an evident correction. */
    public static Optional<String> to(String typed, Collection<String> candidates) {
        return within(Math.max(1, typed.length() / 3), typed, candidates);
    }

    /** The tail of a sentence about an unknown name: the likely name, else the whole choice. */
    public static String hint(String typed, Collection<String> candidates) {
        Optional<String> nearest = within(Math.max(1, (typed.length() - 1) / 2), typed, candidates);
        return nearest.isPresent()
                ? "did you mean " + Printable.quoted(nearest.get()) + "?"
                : "use one of " + Printable.clip(String.join(", ", candidates), 900);
    }

    private static Optional<String> within(int edits, String typed, Collection<String> candidates) {
        if (typed.isEmpty() || typed.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        String word = typed.toLowerCase(Locale.ROOT);
        String best = null;
        int bestDistance = edits + 1;
        for (String candidate : candidates) {
            String name = candidate.toLowerCase(Locale.ROOT);
            int distance = distance(word, name);
            boolean isLongOrShortForm = Math.min(word.length(), name.length()) >= 3
                    && (word.startsWith(name) || name.startsWith(word) || word.endsWith(name));
            if (isLongOrShortForm) {
                distance = Math.min(distance, edits);
            }
            if (distance < bestDistance) {
                best = candidate;
                bestDistance = distance;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Edit distance in which swapping two neighbours is one edit. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
