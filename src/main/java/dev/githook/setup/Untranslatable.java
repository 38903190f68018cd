package dev.githook.setup;

import dev.githook.base.data.Data;
import dev.githook.text.UserError;
import java.util.Set;

/** An entry of another tool's configuration has no exact counterpart among the jobs. */
final class Untranslatable extends UserError {
    private static final long serialVersionUID = 1L;

    Untranslatable(String reason) {
        super(reason);
    }

    /** Throws if the entry has a key that is neither translated nor harmless. */
    static void requireKnownKeys(Data entry, Set<String> known) {
        for (String key : entry.keys()) {
            if (!known.contains(key)) {
                throw new Untranslatable("jobs have no equivalent of its \"" + key + "\"");
            }
        }
    }
}
