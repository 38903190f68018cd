package dev.githook.text;

/** Reads a switch. Anything but true or false is an error, because a guess could do what the user meant to prevent. */
public final class Booleans {
    private Booleans() {}

    public static boolean parse(String text) {
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw new UserError("write true or false, not " + Printable.quoted(text));
        }
        return Boolean.parseBoolean(text);
    }
}
