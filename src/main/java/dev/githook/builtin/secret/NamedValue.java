package dev.githook.builtin.secret;

/**
 * A value that a file gives a name, as in {@code db.password=x} or {@code setPassword("x")}.
 *
 * @param name with the names around it, such as the parents of a YAML key
 * @param value without the escapes of its format
 * @param start where the value stands in the text; {@code end} is the index after it
 */
record NamedValue(String name, String value, int start, int end) {
    /** For a value that a parser has found somewhere from {@code from} to {@code to}. It is all of that if it has escapes. */
    static NamedValue within(String text, int from, int to, String name, String value) {
        return new NamedValue(name, text.substring(from, to), from, to).narrowedTo(value.strip());
    }

    /** This one with a part of its value. The place gets narrower too, if the file has the value as it is. */
    NamedValue narrowedTo(String part) {
        int at = value.lastIndexOf(part);
        if (at < 0 || value.length() != end - start) {
            return new NamedValue(name, part, start, end);
        }
        return new NamedValue(name, part, start + at, start + at + part.length());
    }
}
