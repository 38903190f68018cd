package dev.githook.message;

import dev.githook.text.MeteredText;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A team's regular expression, given a budget so that no message can make it run for ever or overflow the stack. */
public final class UserPattern {
    private final Pattern pattern;

    public UserPattern(String regex) {
        try {
            pattern = Pattern.compile(regex, Pattern.MULTILINE);
        } catch (PatternSyntaxException e) {
            throw new UserError(
                    Printable.quoted(regex) + " is not a Java regular expression: " + e.getDescription(), e);
        }
    }

    /** Throws, with the reason, unless the text is a regular expression. */
    public static void requireValid(String regex) {
        new UserPattern(regex);
    }

    /** The first match. A search that outruns its budget finds nothing. */
    Optional<Matcher> find(String text) {
        Matcher matcher = pattern.matcher(new MeteredText(text));
        try {
            return matcher.find() ? Optional.of(matcher) : Optional.empty();
        } catch (MeteredText.OverBudget | StackOverflowError e) {
            return Optional.empty();
        }
    }

    public boolean hasGroup(String name) {
        return pattern.pattern().contains("(?<" + name + ">");
    }

    String group(Matcher match, String name) {
        return hasGroup(name) ? Objects.toString(match.group(name), "") : "";
    }
}
