package dev.githook.message;

/**
 * The first line of a message. Parts that are absent are empty.
 *
 * @param parsed whether the line has the expected layout; if not, all its parts are empty
 * @param breaking whether it carries the {@code !} mark
 */
public record Header(String text, boolean parsed, String type, String scope, boolean breaking, String subject) {
    static Header unparsed(String text) {
        return new Header(text, false, "", "", false, "");
    }

    /** Reads {@code type(scope)!: subject}. Like commitlint, it lets the scope run to the last {@code ): }. */
    static Header conventional(String text) {
        int end = 0;
        while (end < text.length() && isWordCharacter(text.codePointAt(end))) {
            end = text.offsetByCodePoints(end, 1);
        }
        String type = text.substring(0, end);
        String scope = "";
        if (text.startsWith("(", end)) {
            int breakingClose = text.lastIndexOf(")!: ");
            int close = breakingClose >= 0 ? breakingClose : text.lastIndexOf("): ");
            if (close < 0) {
                return unparsed(text);
            }
            scope = text.substring(end + 1, close);
            end = close + 1;
        }
        boolean breaking = text.startsWith("!", end);
        if (breaking) {
            end++;
        }
        if (!text.startsWith(": ", end)) {
            return unparsed(text);
        }
        String subject = text.substring(end + 2).stripLeading();
        return new Header(text, true, type, scope, breaking, subject);
    }

    /** Lays the parts out as {@code type(scope)!: subject}. */
    public static String format(String type, String scope, boolean breaking, String subject) {
        return type + (scope.isEmpty() ? "" : "(" + scope + ")") + (breaking ? "!" : "") + ": " + subject;
    }

    /**
     * This header with a scope that ends at the first {@code ): }, not at the last. For
     * {@code fix(api): call get(): twice}, the scope is then {@code api}.
     */
    public Header withShortestScope() {
        int plain = scope.indexOf("): ");
        int marked = scope.indexOf(")!: ");
        int close = plain < 0 || (marked >= 0 && marked < plain) ? marked : plain;
        if (close < 0) {
            return this;
        }
        String rest = text.substring(text.indexOf(": ", text.indexOf(scope) + close) + 2);
        return new Header(text, true, type, scope.substring(0, close), close == marked, rest.stripLeading());
    }

    static boolean isWordCharacter(int c) {
        return c == '_' || isLetterOrNumber(c);
    }

    static boolean isLetterOrNumber(int c) {
        int kind = Character.getType(c);
        return kind >= Character.UPPERCASE_LETTER && kind <= Character.OTHER_NUMBER;
    }
}
