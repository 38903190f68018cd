package dev.githook.base.config;

import dev.githook.text.UserError;

/** A jar could not be fetched because Maven is offline or a repository did not answer. The POM may well be right. */
public final class ArtifactUnavailable extends UserError {
    private static final long serialVersionUID = 1L;

    public ArtifactUnavailable(String message, Throwable cause) {
        super(message, cause);
    }
}
