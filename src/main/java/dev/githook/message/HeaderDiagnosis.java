package dev.githook.message;

import dev.githook.text.DidYouMean;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Why a header does not read {@code type(scope): subject}.
 *
 * @param column where in the header the first fault is
 * @param repaired the header with its punctuation fixed, or empty when its parts cannot be recognised
 */
record HeaderDiagnosis(String cause, int column, String repaired) {
    private static final String EXAMPLE = "write \"type(scope): subject\", as in \"fix(core): handle a timeout\"";
    private static final int LONGEST_REPAIRED = 500;

    /** A header, parsed in a way that tolerates the common typing errors. */
    private static final Pattern LOOSE = Pattern.compile(
            "(?<indent>[\\s\\p{Z}\\p{Cf}]*+)"
                    + "(?<emoji>(?:(?::[a-z0-9_+-]++:|[\\p{So}\\p{Sk}\\p{Cn}][\\p{Cf}\\p{Mn}]*+)\\s*+)*+)"
                    + "(?<type>[\\p{L}\\p{N}_]++)(?<gap>\\s*+)"
                    + "(?:(?<open>[(\\[（])(?<scope>[^)\\]）:：]*+)(?<close>[)\\]）])?)?"
                    + "(?<mark>[!！])?(?<space>\\s*+)(?<colon>[:：;])?(?<after>[\\s\\p{Z}]*+)(?<subject>.*)",
            Pattern.DOTALL);

    static HeaderDiagnosis of(String header, List<String> types) {
        if (BreakingChecks.isNote(header)) {
            return new HeaderDiagnosis(
                    "BREAKING CHANGE: belongs in the footer; in the header, put \"!\" after the type", 0, "");
        }
        Matcher parts = LOOSE.matcher(header.length() > LONGEST_REPAIRED ? "" : header);
        if (!parts.matches() || !(":".equals(parts.group("colon")) || isType(parts.group("type"), types, parts))) {
            return new HeaderDiagnosis("header does not start with a type; " + EXAMPLE, 0, "");
        }
        String subject = parts.group("subject");
        if (subject.isBlank()) {
            return new HeaderDiagnosis("header has no subject; " + EXAMPLE, header.length(), "");
        }
        String scope = Objects.toString(parts.group("scope"), "").strip();
        String repaired = Header.format(parts.group("type"), scope, parts.group("mark") != null, subject);
        return firstMistake(header, parts, repaired);
    }

    private static boolean isType(String word, List<String> types, Matcher parts) {
        boolean hasPunctuation = parts.group("colon") != null || parts.group("open") != null;
        boolean standsAlone =
                !parts.group("gap").isEmpty() || parts.group("subject").isEmpty();
        if (!hasPunctuation) {
            return standsAlone && types.contains(CaseStyle.lower(word));
        }
        boolean hasFullWidthColon = "：".equals(parts.group("colon"));
        return types.isEmpty()
                || hasFullWidthColon
                || DidYouMean.to(word, types).isPresent();
    }

    private static HeaderDiagnosis firstMistake(String header, Matcher parts, String repaired) {
        if (!parts.group("indent").isEmpty()) {
            return new HeaderDiagnosis("header starts with a space or an invisible character", 0, repaired);
        }
        if (!parts.group("emoji").isEmpty()) {
            return new HeaderDiagnosis("header starts with an emoji; the type comes first", 0, repaired);
        }
        for (int i = parts.end("type"); i < parts.start("subject"); i++) {
            int wide = "：（）！".indexOf(header.charAt(i));
            if (wide >= 0) {
                return new HeaderDiagnosis(
                        "\"" + header.charAt(i) + "\" is full-width; type \"" + ":()!".charAt(wide) + "\" instead",
                        i,
                        repaired);
            }
        }
        if (parts.group("open") != null && (!"(".equals(parts.group("open")) || !")".equals(parts.group("close")))) {
            return new HeaderDiagnosis("the scope must stand between \"(\" and \")\"", parts.start("open"), repaired);
        }
        if (!":".equals(parts.group("colon"))) {
            int column = parts.group("open") == null ? parts.end("type") : parts.end("close");
            return new HeaderDiagnosis("the colon after the type is missing", column, repaired);
        }
        if (!parts.group("gap").isEmpty() || !parts.group("space").isEmpty()) {
            int column = parts.start(parts.group("gap").isEmpty() ? "space" : "gap");
            return new HeaderDiagnosis("there must be no space between the type and the colon", column, repaired);
        }
        if (!parts.group("after").isEmpty()) {
            String cause = String.format(
                    Locale.ROOT, "the character after the colon is U+%04X; type a plain space instead", (int)
                            parts.group("after").charAt(0));
            return new HeaderDiagnosis(cause, parts.start("after"), repaired);
        }
        return new HeaderDiagnosis("the space after the colon is missing", parts.start("colon"), repaired);
    }
}
