package dev.githook.text;

/** Where messages for the user go: Maven's log or a hook's standard error. */
public interface Reporter {
    void info(String text);

    void warn(String text);
}
