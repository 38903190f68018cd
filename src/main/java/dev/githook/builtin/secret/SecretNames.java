package dev.githook.builtin.secret;

import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Tells the names of secrets by their last words, in any spelling: {@code db.password}, {@code DB_PASSWORD}, {@code setApiKey}. */
final class SecretNames {
    /** Each name of a secret has one of these in it. A text without them need not be parsed. */
    static final List<String> STEMS = List.of("pass", "pw", "secret", "token", "credential", "key", "auth");

    /** These may be written together with the word before them, as in {@code PGPASSWORD}. */
    private static final List<String> ENDINGS =
            Lines.split("password passwd passphrase pwd secret token credential storepass keypass", ' ');

    private static final Set<String> WHOLE_WORDS = words("pass requirepass auth authorization");

    /** "Key" alone is mostly the key of a map. It names a secret after one of these. */
    private static final Set<String> KINDS_OF_KEY =
            words("access account admin aes api application auth cipher client consumer"
                    + " crypto encrypt encryption hmac integration jwt licence license master private routing secret security server"
                    + " service shared sign signature signing subscription token webhook write");

    /** These may follow the secret's own word, as in {@code DB_PASSWORD_PROD}, {@code SECRET_KEY_BASE} or {@code token.equals}. */
    private static final Set<String> QUALIFIERS =
            words("b base bytes default dev equals hex live new old plain primary prod"
                    + " production qa raw secondary stage staging str string uat v value");

    private SecretNames() {}

    static boolean isSecret(String name) {
        List<String> words = wordsOf(name);
        while (!words.isEmpty() && QUALIFIERS.contains(words.get(words.size() - 1))) {
            words.remove(words.size() - 1);
        }
        if (words.isEmpty()) {
            return false;
        }
        String last = words.remove(words.size() - 1);
        if (WHOLE_WORDS.contains(last) || hasEnding(last) || hasUnusualEnding(name)) {
            return true;
        }
        String singular = last.endsWith("s") ? last.substring(0, last.length() - 1) : last;
        if (singular.equals("key")) {
            return !words.isEmpty() && KINDS_OF_KEY.contains(words.get(words.size() - 1));
        }
        return hasEnding(singular)
                || (singular.endsWith("key")
                        && KINDS_OF_KEY.contains(singular.substring(0, singular.length() - "key".length())));
    }

    /** "Pw" counts only after a separator, since Base64 often ends in it. The other ending is that of Kafka's schema registry. */
    private static boolean hasUnusualEnding(String name) {
        String small = name.toLowerCase(Locale.ROOT).replace('_', '.');
        return small.endsWith(".pw") || small.endsWith("auth.user.info");
    }

    private static boolean hasEnding(String word) {
        for (String ending : ENDINGS) {
            if (word.endsWith(ending)) {
                return true;
            }
        }
        return false;
    }

    /** The runs of letters in small letters. A capital after a small letter starts a word, and so does the K of "APIKey". */
    static List<String> wordsOf(String name) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= name.length(); at++) {
            boolean isLetter = at < name.length() && Character.isLetter(name.charAt(at));
            if (!isLetter || startsAWord(name, at)) {
                if (at > start) {
                    words.add(name.substring(start, at).toLowerCase(Locale.ROOT));
                }
                start = isLetter ? at : at + 1;
            }
        }
        return words;
    }

    private static boolean startsAWord(String name, int at) {
        boolean followsSmallLetter = at > 0 && Character.isLowerCase(name.charAt(at - 1));
        boolean precedesSmallLetter = at + 1 < name.length() && Character.isLowerCase(name.charAt(at + 1));
        return Character.isUpperCase(name.charAt(at)) && (followsSmallLetter || precedesSmallLetter);
    }

    private static Set<String> words(String list) {
        return Set.copyOf(Lines.split(list, ' '));
    }
}
