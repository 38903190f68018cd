package dev.githook.message;

import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.util.List;

/** What a rule takes as its value. */
public enum ValueKind {
    NONE,
    NUMBER,
    TEXT,
    PATTERN,
    LIST,
    CASES,
    /** Characters separated by spaces, since a comma may be one of them. */
    DELIMITERS;

    /** The values that an element's text stands for. */
    public List<String> parse(String text) {
        return switch (this) {
            case LIST, CASES -> Lines.items(text);
            case DELIMITERS ->
                Lines.split(text, ' ').stream().filter(item -> !item.isEmpty()).toList();
            case NONE, NUMBER, TEXT, PATTERN -> text.isEmpty() ? List.of() : List.of(text);
        };
    }

    /** Throws a {@link UserError} unless a rule of this kind can work with the values. */
    public void require(List<String> values) {
        String first = values.isEmpty() ? "" : values.get(0);
        if (this == NONE && !values.isEmpty()) {
            throw new UserError("the rule takes no value; set its \"level\" or \"when\" instead");
        }
        if (this == NUMBER && !first.matches("\\d{1,9}")) {
            throw new UserError("the rule needs a whole number, not " + Printable.quoted(first));
        }
        if (values.isEmpty() && (this == TEXT || this == PATTERN || this == CASES)) {
            throw new UserError("the rule needs a value");
        }
        if (this == PATTERN) {
            UserPattern.requireValid(first);
        }
        if (this == CASES) {
            values.forEach(CaseStyle::named);
        }
    }
}
