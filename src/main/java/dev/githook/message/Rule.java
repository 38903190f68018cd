package dev.githook.message;

import java.util.Optional;

/**
 * A team's own rule. Put the class in a dependency of the plugin, list it in
 * {@code META-INF/services/dev.githook.message.Rule}, and switch it on by its name under {@code <rules>}.
 */
public interface Rule {
    /** The element name that configures this rule. */
    String name();

    /** A sentence that says what is wrong and how to fix it, or nothing when the message is fine. */
    Optional<String> check(Message message, RuleSetting setting);
}
