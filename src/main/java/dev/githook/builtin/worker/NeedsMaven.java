package dev.githook.builtin.worker;

/** A goal has asked for something that only a real build has. */
final class NeedsMaven extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NeedsMaven(String message) {
        super(message);
    }

    NeedsMaven(String message, Throwable cause) {
        super(message, cause);
    }
}
