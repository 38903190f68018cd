package dev.githook.base.data;

import dev.githook.base.config.ConfigurationError;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits JavaScript or TypeScript into the tokens that plain data has. */
final class JavaScriptTokens {
    private final String source;
    private final String name;
    private int at;

    JavaScriptTokens(String source, String name) {
        this.source = source;
        this.name = name;
        this.at = source.startsWith("#!") ? Lines.first(source).length() : 0;
    }

    /** The next character that is not space or comment; 0 at the end. */
    char peek() {
        while (at < source.length()) {
            if (source.startsWith("//", at) || source.startsWith("/*", at)) {
                String closing = source.startsWith("//", at) ? "\n" : "*/";
                int end = source.indexOf(closing, at + 2);
                if (end < 0 && closing.equals("*/")) {
                    throw error("a comment does not end");
                }
                at = end < 0 ? source.length() : end + closing.length();
            } else if (Character.isWhitespace(source.charAt(at)) || Character.isSpaceChar(source.charAt(at))) {
                at++;
            } else {
                return source.charAt(at);
            }
        }
        return 0;
    }

    /** Takes the next token if it matches the regular expression. */
    Optional<String> take(String regex) {
        Matcher token = Pattern.compile(regex).matcher(source);
        if (peek() == 0 || !token.region(at, source.length()).lookingAt()) {
            return Optional.empty();
        }
        at = token.end();
        return Optional.of(token.group());
    }

    boolean skip(String text) {
        boolean isThere = peek() != 0 && source.startsWith(text, at);
        at += isThere ? text.length() : 0;
        return isThere;
    }

    /** A string in any of the three quotes. */
    String string() {
        char quote = peek();
        StringBuilder text = new StringBuilder();
        for (at++;
                at < source.length() && source.charAt(at) != quote && (quote == '`' || source.charAt(at) != '\n');
                at++) {
            if (quote == '`' && source.startsWith("${", at)) {
                throw unexpected();
            }
            text.append(
                    source.charAt(at) == '\\' && at + 1 < source.length()
                            ? escaped()
                            : String.valueOf(source.charAt(at)));
        }
        if (at >= source.length() || source.charAt(at++) != quote) {
            at--;
            throw error("a string does not end");
        }
        return text.toString().replace("\r\n", "\n");
    }

    private String escaped() {
        Matcher code = Pattern.compile(
                        "u\\{(10\\p{XDigit}{4}|\\p{XDigit}{1,5})}|u(\\p{XDigit}{4})|x(\\p{XDigit}{2})|\r?\n")
                .matcher(source)
                .region(++at, source.length());
        if (!code.lookingAt()) {
            int known = "ntrbfv0".indexOf(source.charAt(at));
            return String.valueOf(known < 0 ? source.charAt(at) : "\n\t\r\b\f\013\0".charAt(known));
        }
        at = code.end() - 1;
        return code.group().endsWith("\n")
                ? ""
                : Character.toString(Integer.parseInt(code.group().replaceAll("[ux{}]", ""), 16));
    }

    /** What comes next is code, or an error. Only running the file could tell which. */
    void expect(String regex) {
        if (take(regex).isEmpty()) {
            throw unexpected();
        }
    }

    ConfigurationError unexpected() {
        return error(
                peek() == 0
                        ? "the file ends too early"
                        : Printable.quoted(Printable.clip(Lines.first(source.substring(at)), 30))
                                + " is not plain data, and the file is not run");
    }

    ConfigurationError error(String problem) {
        return new ConfigurationError(name + ":"
                + (source.substring(0, Math.min(at, source.length()))
                                .chars()
                                .filter(c -> c == '\n')
                                .count()
                        + 1) + ": " + problem);
    }
}
