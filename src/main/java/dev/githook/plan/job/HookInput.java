package dev.githook.plan.job;

/** What git does with a hook's standard streams. */
public enum HookInput {
    NONE,
    /** It writes lines, which can be replayed to any number of readers. */
    LINES,
    /** It sends requests and reads answers, so only one program can serve it. */
    PROTOCOL
}
