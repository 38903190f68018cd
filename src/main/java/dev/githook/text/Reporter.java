package dev.githook.text;

/** Where news for the user goes: Maven's log or a hook's standard error. */
public interface Reporter {
    void info(String text);

    void warn(String text);
}
