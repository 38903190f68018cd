package dev.githook.maven.config;

import dev.githook.text.UserError;

/** A fault in the configuration. Unlike trouble with the machine or the repository, it always fails the build. */
public final class Mistake extends UserError {
    private static final long serialVersionUID = 1L;

    Mistake(String placeAndProblem) {
        super(placeAndProblem);
    }
}
