package dev.githook.builtin.secret;

import dev.githook.text.Lines;
import java.util.List;

/** Tells words from random letters. In words, nearly all pairs of neighbouring letters are common ones. */
final class Randomness {
    /**
     * For each letter from a to z, the letters that often follow it. These 270 pairs make up 96 % of the pairs in the
     * vocabulary of eight public Java projects, and 40 % of random pairs.
     */
    private static final List<String> COMMON_NEXT_LETTERS = Lines.split(
            "bcdfgiklmnprstuvy aeilorsu acehiklorstu abdeilorsu abcdefgilmnpqrstuvwxy aefilortu aeghilnorsu aeiortu"
                    + " abcdefglmnoprstvxz aeo eis adeilostuvy abeimopsu acdefgiklnorstuv abcdfgiklmnoprstuvw aehiloprstu u"
                    + " acdegiklmnoprstuvy acefhiklmopstuwy acehiloprstuy abcdegilmnprst aeio aehinors eipt inps aei",
            ' ');

    /** With this limit, 2 in 100 runs of 16 random letters pass for a word, and 1 in 100 runs of three words does not. */
    private static final double MOST_RARE_PAIRS = 0.3;

    private static final int SHORTEST_WORD = 3;

    private Randomness() {}

    /** The share of the letters and digits of a value that stand in words, from 0 to 1. */
    static double shareOfWords(String value) {
        int inWords = 0;
        for (String run : SecretNames.wordsOf(value)) {
            if (isWord(run)) {
                inWords += run.length();
            }
        }
        return (double) inWords
                / Math.max(1, value.chars().filter(Character::isLetterOrDigit).count());
    }

    private static boolean isWord(String smallLetters) {
        int rarePairs = 0;
        for (int i = 1; i < smallLetters.length(); i++) {
            int first = smallLetters.charAt(i - 1) - 'a';
            if (first >= COMMON_NEXT_LETTERS.size()
                    || COMMON_NEXT_LETTERS.get(first).indexOf(smallLetters.charAt(i)) < 0) {
                rarePairs++;
            }
        }
        return smallLetters.length() >= SHORTEST_WORD && rarePairs < MOST_RARE_PAIRS * (smallLetters.length() - 1);
    }
}
