package dev.githook.message;

/** How serious a broken rule is, least serious first. Only an error rejects a message. */
public enum Level {
    OFF,
    WARNING,
    ERROR
}
