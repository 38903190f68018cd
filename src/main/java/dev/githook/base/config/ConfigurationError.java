package dev.githook.base.config;

import dev.githook.text.UserError;

/** A fault in the configuration. Unlike trouble with the machine or the repository, it always fails the build. */
public final class ConfigurationError extends UserError {
    private static final long serialVersionUID = 1L;

    public ConfigurationError(String placeAndProblem) {
        super(placeAndProblem);
    }
}
