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

    /** How a search ended. */
    enum Search {
        FOUND,
        NOT_FOUND,
        /** It outran its budget, so the text may or may not match. */
        GAVE_UP
    }

    Search search(String text) {
        return search(pattern.matcher(new MeteredText(text)));
    }

    /** The first match. A search that gives up finds nothing, so use this only where finding nothing
     * refuses the message. */
    Optional<Matcher> find(String text) {
        Matcher matcher = pattern.matcher(new MeteredText(text));
        return search(matcher) == Search.FOUND ? Optional.of(matcher) : Optional.empty();
    }

    private static Search search(Matcher matcher) {
        try {
            return matcher.find() ? Search.FOUND : Search.NOT_FOUND;
        } catch (MeteredText.OverBudget | StackOverflowError e) {
            return Search.GAVE_UP;
        }
    }

    /** What to tell the user when a search in this part of a message has given up. */
    String whyNotChecked(String part) {
        return part + " could not be checked: the pattern " + pattern.pattern()
                + " takes too many steps on it. Make the pattern simpler, or the text shorter";
    }

    public boolean hasGroup(String name) {
        return pattern.pattern().contains("(?<" + name + ">");
    }

    String group(Matcher match, String name) {
        return hasGroup(name) ? Objects.toString(match.group(name), "") : "";
    }
}
