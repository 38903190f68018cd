package dev.githook.builtin.secret;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Finds tokens by the formats that their providers give them. */
final class ProviderTokens implements WordFinder.Visitor<TokenFormat> {
    private static final WordFinder<TokenFormat> PREFIXES = new WordFinder<>(false);

    static {
        for (TokenFormat format : TokenFormat.ALL) {
            for (String prefix : format.prefixes) {
                PREFIXES.add(prefix, format);
            }
        }
    }

    private final String text;
    private final Verdicts verdicts;

    /** A format is tried once in each run of letters and digits. Base64 of zeros has the prefix "AAA…" at every index. */
    private final Set<TokenFormat> triedInThisRun = new HashSet<>();

    private int endOfThisRun;
    private int endOfLastToken;

    private ProviderTokens(String text, Verdicts verdicts) {
        this.text = text;
        this.verdicts = verdicts;
    }

    static void search(String text, Verdicts verdicts) {
        PREFIXES.each(text, new ProviderTokens(text, verdicts));
    }

    @Override
    public void visit(TokenFormat format, int start, int end) {
        if (start < endOfLastToken) {
            return; // This prefix is a part of the token before it.
        }
        if (start >= endOfThisRun) {
            startRunAt(start);
        }
        boolean isFirstTry = triedInThisRun.add(format);
        Optional<TokenFormat.Match> match = isFirstTry ? format.match(text, start, end) : Optional.empty();
        if (match.isPresent()) {
            endOfLastToken = match.get().end();
            Secret token = new Secret(
                    match.get().start(),
                    endOfLastToken,
                    Secret.Category.TOKEN,
                    format.kind,
                    match.get().value());
            verdicts.add(token, SampleTokens.whySample(token.value()));
        }
    }

    private void startRunAt(int start) {
        triedInThisRun.clear();
        endOfThisRun = start;
        while (endOfThisRun < text.length() && Character.isLetterOrDigit(text.charAt(endOfThisRun))) {
            endOfThisRun++;
        }
    }
}
