package dev.githook.setup;

import dev.githook.base.data.Data;
import dev.githook.base.files.Disk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

/** The secret scanners that pre-commit can run, and whether {@code secrets} can take the place of one. */
final class SecretScanners {
    /** The ids of their hooks, such as "gitleaks" or "gitleaks-docker". */
    private static final String IDS = "(gitleaks|betterleaks|trufflehog|ggshield|talisman)(-\\w+)?|detect-secrets"
            + "|detect-aws-credentials|git-secrets|ripsecrets|secretlint";

    /** These two have no rules but those that the team gives them. */
    private static final Set<String> WITHOUT_BUILT_IN_RULES = Set.of("git-secrets", "secretlint");

    /** The files in which a team keeps a scanner's rules, allowlist or baseline. */
    private static final Map<String, String> FILES_BY_SCANNER = Map.of(
            "gitleaks", ".*gitleaks.*",
            "betterleaks", ".*(git|better)leaks.*",
            "trufflehog", ".*trufflehog.*",
            "ggshield", "\\.gitguardian.*",
            "talisman", "\\.talismanrc",
            "detect-secrets", ".*secrets.baseline",
            "ripsecrets", "\\.secretsignore");

    /** Options that change neither what is found nor what is allowed. */
    private static final String HARMLESS_OPTION =
            "-v|--(verbose|redact(=\\d+)?|no-banner|no-color|staged|allow-missing-credentials)";

    private SecretScanners() {}

    static boolean isOne(String id) {
        return id.matches(IDS);
    }

    /** Throws if the team has tuned the scanner of this entry, since {@code secrets} reads none of that. */
    static void requireNoOwnRules(Data entry, Path directory) throws IOException {
        String id = entry.get("id").text();
        if (WITHOUT_BUILT_IN_RULES.contains(id)) {
            throw new Untranslatable("it works with rules of your own");
        }
        if (entry.get("entry").isPresent()) {
            throw new Untranslatable("its command may give it rules of its own");
        }
        for (String argument : entry.get("args").texts()) {
            if (!argument.matches(HARMLESS_OPTION)) {
                throw new Untranslatable("its option " + argument + " may give it rules of its own");
            }
        }

        for (Path file : Disk.list(directory)) {
            for (Map.Entry<String, String> scanner : FILES_BY_SCANNER.entrySet()) {
                if (id.startsWith(scanner.getKey()) && Disk.name(file).matches(scanner.getValue())) {
                    throw new Untranslatable(Disk.name(file) + " gives it rules or exceptions of its own");
                }
            }
        }
    }
}
