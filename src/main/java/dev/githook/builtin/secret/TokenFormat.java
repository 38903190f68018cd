package dev.githook.builtin.secret;

import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A row of {@code token-formats.txt}. Its expressions are compiled only when a text has one of its prefixes. */
final class TokenFormat {
    static final List<TokenFormat> ALL = read();

    /** No more than this is looked at on either side of a prefix, which keeps the time linear. */
    private static final int MOST_AFTER = 8192;

    private static final int MOST_BEFORE = 80;

    private static final int SHORTEST_RANDOM_PART = 5;

    final String kind;
    final List<String> prefixes;
    private final String after;
    private final String before;
    private volatile @Nullable Pattern afterPattern;
    private volatile @Nullable Pattern beforePattern;

    private TokenFormat(List<String> columns) {
        this.kind = columns.get(0);
        this.prefixes = Lines.split(columns.get(1), ' ');
        this.after = columns.get(2);
        this.before = columns.size() > 3 ? columns.get(3) : "";
    }

    /** The token whose prefix stands from {@code start} to {@code end}, if there is one. */
    Optional<Match> match(String text, int start, int end) {
        if (before.isEmpty() && !startsAWord(text, start)) {
            return Optional.empty();
        }
        Matcher rest = afterPattern().matcher(text).region(end, Math.min(text.length(), end + MOST_AFTER));
        if (!rest.lookingAt()) {
            return Optional.empty();
        }
        if (before.isEmpty()) {
            return Optional.of(new Match(rest.group(), start, rest.end()));
        }
        Matcher lead = beforePattern().matcher(text).region(Math.max(0, start - MOST_BEFORE), start);
        if (!lead.find()) {
            return Optional.empty();
        }
        // Some tokens have their fixed part at the end. Their random part is then the text before the "prefix".
        boolean endsWithFixedPart = rest.end() - end < SHORTEST_RANDOM_PART;
        if (endsWithFixedPart) {
            return Optional.of(new Match(lead.group(), lead.start(), rest.end()));
        }
        return Optional.of(new Match(rest.group(), start, rest.end()));
    }

    private Pattern afterPattern() {
        if (afterPattern == null) {
            afterPattern = Pattern.compile("(?:" + after + ")(?!\\p{Alnum})");
        }
        return afterPattern;
    }

    private Pattern beforePattern() {
        if (beforePattern == null) {
            beforePattern = Pattern.compile("(?:" + before + ")\\z");
        }
        return beforePattern;
    }

    /** The random part of a token, and the place of the token. */
    record Match(String value, int start, int end) {}

    /** A word also starts after an escape that ends in a letter or a digit, such as {@code \n} or {@code %20}. */
    private static boolean startsAWord(String text, int at) {
        return at == 0
                || !Character.isLetterOrDigit(text.charAt(at))
                || !Character.isLetterOrDigit(text.charAt(at - 1))
                || text.startsWith("\\", at - 2)
                || text.startsWith("%", at - 3);
    }

    private static List<TokenFormat> read() {
        List<TokenFormat> formats = new ArrayList<>();
        for (List<String> row : ResourceTable.rows("token-formats.txt")) {
            formats.add(new TokenFormat(row));
        }
        return List.copyOf(formats);
    }
}
