package dev.githook.text;

/** Puts a failure into words. Many exceptions have no message, and an error must never be without a reason. */
public final class Reason {
    private Reason() {}

    /** The first message among the failure and its causes, or else the kind of failure. */
    public static String of(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < 20; depth++) {
            String message = cause.getMessage();
            if (message != null && !message.isBlank()) {
                return message.stripLeading();
            }
            cause = cause.getCause();
        }
        return failure.getClass().getSimpleName() + ", without a message";
    }
}
