package dev.githook.builtin.secret;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds many words in one pass over a text. One lookup rules out nearly every position. */
final class WordFinder<T> {
    /**
     * A hash is made of the low five bits of three characters in a row. Those bits are the same for a capital and its
     * small letter.
     */
    private static final int HASHES = 1 << 15;

    /** Is told of each word that is found. */
    @FunctionalInterface
    interface Visitor<T> {
        void visit(T value, int start, int end);
    }

    private record Word<T>(String text, T value) {}

    private final boolean ignoresCase;
    private final boolean[] isUsed = new boolean[HASHES];
    private final Map<Integer, List<Word<T>>> wordsByHash = new HashMap<>();

    WordFinder(boolean ignoresCase) {
        this.ignoresCase = ignoresCase;
    }

    /**
     * Adds a word of at least two characters. A word of only two is stored with every possible third character, so it
     * is not found at the very end of a text.
     */
    void add(String word, T value) {
        for (int third = 0; third < 32; third++) {
            if (word.length() == 2 || third == (word.charAt(2) & 31)) {
                int hash = (word.charAt(0) & 31) << 10 | (word.charAt(1) & 31) << 5 | third;
                isUsed[hash] = true;
                wordsByHash.computeIfAbsent(hash, none -> new ArrayList<>()).add(new Word<>(word, value));
            }
        }
    }

    /** Visits the words in the order of the text. */
    void each(String text, Visitor<T> visitor) {
        byte[] bytes = oneByteForEachCharacter(text);
        boolean[] used = isUsed; // A local is faster than a field in this loop, which sees every byte.
        int hash = 0;
        for (int at = 0; at < bytes.length; at++) {
            hash = (hash << 5 | (bytes[at] & 31)) & (HASHES - 1);
            if (used[hash]) {
                visit(text, at - 2, hash, visitor); // No word matches at a negative index.
            }
        }
    }

    private void visit(String text, int start, int hash, Visitor<T> visitor) {
        for (Word<T> word : requireNonNull(wordsByHash.get(hash))) {
            if (text.regionMatches(ignoresCase, start, word.text, 0, word.text.length())) {
                visitor.visit(word.value, start, start + word.text.length());
            }
        }
    }

    /** Latin-1 gives one byte for the two chars of an emoji, which would shift every index after it. */
    private static byte[] oneByteForEachCharacter(String text) {
        byte[] bytes = text.getBytes(ISO_8859_1);
        if (bytes.length == text.length()) {
            return bytes;
        }
        return text.replaceAll("[^\\x00-\\uffff]", "??").getBytes(ISO_8859_1);
    }
}
