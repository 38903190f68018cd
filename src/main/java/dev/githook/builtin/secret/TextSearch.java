package dev.githook.builtin.secret;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;

/**
 * Finds named values in any text, without parsing it: in code and scripts, in comments, in a script inside YAML, and in a
 * file that does not parse. It starts at words such as "password", and looks at what follows.
 */
final class TextSearch implements WordFinder.Visitor<String> {
    /** How far a name reaches on each side of the word in it. */
    private static final int LONGEST_NAME = 100;

    /** A pattern sees at most this many characters. Otherwise a very long line would take quadratic time. */
    private static final int LONGEST_MATCH = 4000;

    /** A stretch of text without a space or a quote gets this many tries. No real address or command has more secrets. */
    private static final int MOST_TRIES_IN_A_RUN = 20;

    /** A value that one of the {@link Spellings} has found. */
    record Match(NamedValue value, Spellings.Spelling spelling) {}

    private static final WordFinder<String> WORDS = new WordFinder<>(true);

    static {
        for (String word : SecretNames.STEMS) {
            WORDS.add(word, word);
        }
        for (String word : Spellings.FIRST_WORDS) {
            WORDS.add(word, word);
        }
    }

    private final String text;
    private final FileKind.Format format;
    private final List<Match> matches = new ArrayList<>();
    private int endOfLastName;
    private int endOfThisRun;
    private int triesInThisRun;
    private boolean hasWordOfASecret;

    TextSearch(String text, FileKind.Format format) {
        this.text = text;
        this.format = format;
        WORDS.each(text, this);
    }

    List<Match> matches() {
        return matches;
    }

    /** If not, no parser would find a secret's name either. */
    boolean hasWordOfASecret() {
        return hasWordOfASecret;
    }

    @Override
    public void visit(String word, int start, int end) {
        if (!SecretNames.STEMS.contains(word)) {
            tryAt(start, "password", Spellings.startingWith(word));
            return;
        }
        hasWordOfASecret = true;
        if (start < endOfLastName) {
            return;
        }
        int startOfName = start;
        while (startOfName > Math.max(0, start - LONGEST_NAME) && isInName(text.charAt(startOfName - 1))) {
            startOfName--;
        }
        endOfLastName = end;
        while (endOfLastName < Math.min(text.length(), end + LONGEST_NAME) && isInName(text.charAt(endOfLastName))) {
            endOfLastName++;
        }
        String name = text.substring(startOfName, endOfLastName);
        if (SecretNames.isSecret(name) || Spellings.isKeyOfASecret(name)) {
            boolean isParameter = startOfName > 0 && "?&;".indexOf(text.charAt(startOfName - 1)) >= 0;
            tryAt(startOfName, isParameter ? "parameter " + name : name, Spellings.startingWithAName(format));
        }
    }

    /** The first spelling that fits counts. */
    private void tryAt(int start, String name, List<Spellings.Spelling> spellings) {
        if (start >= endOfThisRun) {
            startRunAt(start);
        }
        triesInThisRun++;
        if (triesInThisRun > MOST_TRIES_IN_A_RUN) {
            return;
        }
        for (Spellings.Spelling spelling : spellings) {
            Matcher matcher =
                    spelling.pattern().matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
            if (matcher.region(start, Math.min(text.length(), start + LONGEST_MATCH))
                    .lookingAt()) {
                NamedValue value =
                        new NamedValue(name, matcher.group("value"), matcher.start("value"), matcher.end("value"));
                matches.add(new Match(value, spelling));
                return;
            }
        }
    }

    private void startRunAt(int start) {
        triesInThisRun = 0;
        endOfThisRun = start;
        while (endOfThisRun < text.length() && " \t\r\n\"'`<".indexOf(text.charAt(endOfThisRun)) < 0) {
            endOfThisRun++;
        }
    }

    private static boolean isInName(char c) {
        return c < 128 && (Character.isLetterOrDigit(c) || c == '_' || c == '.' || c == '-');
    }
}
