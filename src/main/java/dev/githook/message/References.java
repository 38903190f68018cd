package dev.githook.message;

import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds issue references in a line, in one pass. */
final class References {
    private static final Set<String> CLOSING =
            Set.of("close", "closes", "closed", "fix", "fixes", "fixed", "resolve", "resolves", "resolved");

    private final List<String> prefixes;

    References(List<String> prefixes) {
        this.prefixes = prefixes;
    }

    List<Reference> in(String line) {
        List<Reference> found = new ArrayList<>();
        boolean closes = false;
        for (String word : words(line)) {
            List<Reference> inWord = inWord(word, closes);
            found.addAll(inWord);
            closes = isClosing(word) || (closes && (!inWord.isEmpty() || isJoiner(word)));
        }
        return found;
    }

    /** Whether the line is a trailer such as {@code Refs #1, #2}, as opposed to prose that names an issue. */
    boolean isTrailer(String line, boolean startsParagraph) {
        List<String> words = words(line);
        if (words.size() < 2 || !line.startsWith(words.get(0)) || !Trailers.isToken(words.get(0))) {
            return false;
        }
        if (prefixAt(words.get(1), 0).isEmpty()) {
            return false;
        }
        if (startsParagraph && isClosing(words.get(0))) {
            return true;
        }
        for (String word : words.subList(1, words.size())) {
            if (inWord(word, false).isEmpty() && !isJoiner(word) && !isClosing(word)) {
                return false;
            }
        }
        // "... as agreed\nin #12." is the end of a sentence.
        return startsParagraph
                || isClosing(words.get(0))
                || !Character.isLowerCase(line.charAt(0))
                || !line.endsWith(".");
    }

    private List<Reference> inWord(String word, boolean closes) {
        List<Reference> found = new ArrayList<>();
        if (word.contains("://")) {
            return found;
        }
        for (int at = 0; at < word.length(); at++) {
            String prefix = prefixAt(word, at);
            if (prefix.isEmpty() || (at > 0 && isPath(prefix.charAt(0)) && isPath(word.charAt(at - 1)))) {
                continue;
            }
            int end = at + prefix.length();
            boolean hasDigit = false;
            while (end < word.length() && Trailers.isTokenCharacter(word.charAt(end))) {
                hasDigit |= Character.isDigit(word.charAt(end));
                end++;
            }
            if (hasDigit && (end == word.length() || ",;.)]".indexOf(word.charAt(end)) >= 0)) {
                int start = at;
                while (start > 0 && isPath(word.charAt(start - 1))) {
                    start--;
                }
                String issue = word.substring(at + prefix.length(), end);
                found.add(new Reference(word.substring(start, at), prefix, issue, closes));
            }
        }
        return found;
    }

    private String prefixAt(String word, int at) {
        for (String prefix : prefixes) {
            if (word.regionMatches(true, at, prefix, 0, prefix.length())) {
                return prefix;
            }
        }
        return "";
    }

    private static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        for (String word : Lines.split(line.replace('\t', ' '), ' ')) {
            if (!word.isEmpty()) {
                words.add(word);
            }
        }
        return words;
    }

    private static boolean isClosing(String word) {
        String bare = word.substring(word.startsWith("(") ? 1 : 0, word.length() - (word.endsWith(":") ? 1 : 0));
        return bare.length() <= 8 && CLOSING.contains(bare.toLowerCase(Locale.ROOT));
    }

    private static boolean isJoiner(String word) {
        return word.equals("and") || word.equals(",") || word.equals("&");
    }

    private static boolean isPath(char c) {
        return Trailers.isTokenCharacter(c) || c == '.' || c == '/';
    }
}
