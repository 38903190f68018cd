package dev.githook.message;

/** How much a broken rule weighs, least first. Only an error rejects a message. */
public enum Level {
    OFF,
    WARNING,
    ERROR
}
