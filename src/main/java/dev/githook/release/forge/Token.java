package dev.githook.release.forge;

import dev.githook.text.UserError;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** A secret, and the variable or server that it came from. It never shows in text. */
public record Token(String secret, String source) {
    public Token {
        if (!secret.matches("[!-~]+")) {
            throw new UserError(
                    "the token in " + source + " has a space or a character that no token has; copy it again");
        }
    }

    /** Looks in the forge's usual variable, then in Maven's settings, and last in other variables such as CI_JOB_TOKEN. */
    public static Token find(ReleaseApi api, Map<String, String> environment, Supplier<Optional<Token>> fromSettings) {
        Function<String, Optional<Token>> variable =
                name -> Optional.of(environment.getOrDefault(name, "").strip())
                        .filter(value -> !value.isEmpty())
                        .map(value -> new Token(value, name));
        String usual = api.tokenVariables().get(0);
        return variable.apply(usual)
                .or(fromSettings)
                .or(() -> api.tokenVariables().stream()
                        .skip(1)
                        .flatMap(name -> variable.apply(name).stream())
                        .findFirst())
                .orElseThrow(() -> new UserError(
                        "there is no token; set " + usual + ", or give settings.xml a <server> with the id "
                                + api.serverId() + " and the token as its <password>"));
    }

    String hideIn(String text) {
        return text.replace(secret, "***");
    }

    @Override
    public String toString() {
        return "the token in " + source;
    }
}
