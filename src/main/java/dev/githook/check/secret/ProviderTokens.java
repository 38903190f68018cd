package dev.githook.check.secret;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds tokens by the formats that their providers give them. */
final class ProviderTokens {
    /** A token starts with one of the prefixes, and {@code rest} matches what follows. */
    private record Format(String kind, String rest, List<String> prefixes) {}

    private static final List<Format> FORMATS = List.of(
            format("GitHub token", "[A-Za-z0-9]{36,}", "ghp_", "gho_", "ghu_", "ghs_", "ghr_"),
            format("GitHub token", "\\w{82}", "github_pat_"),
            format("GitLab token", "[\\w-]{20,}", "glpat-", "gldt-", "glrt-", "glptt-", "gloas-", "glcbt-", "glagent-"),
            format("AWS access key", "[A-Z0-9]{16}", "AKIA", "ASIA"),
            format("Google API key", "[\\w-]{35}", "AIza"),
            format("Google OAuth secret", "[\\w-]{28}", "GOCSPX-"),
            format("Slack token", "\\d+-[A-Za-z0-9-]{20,}", "xoxb-", "xoxp-", "xoxa-", "xoxr-", "xapp-"),
            format("Slack webhook", "T\\w+/B\\w+/\\w{24}", "hooks.slack.com/services/"),
            format("Stripe key", "[A-Za-z0-9]{24,}", "sk_live_", "rk_live_"),
            format("SendGrid key", "[\\w-]{22}\\.[\\w-]{43}", "SG."),
            format("npm token", "[A-Za-z0-9]{36}", "npm_"),
            format("PyPI token", "[\\w-]{50,}", "pypi-AgE"),
            format("Docker Hub token", "[\\w-]{27,}", "dckr_pat_"),
            format("Artifactory key", "[A-Za-z0-9]{69}", "AKCp"),
            format("SonarQube token", "[0-9a-f]{40}", "squ_", "sqp_", "sqa_"),
            format("OpenAI key", "[\\w-]{40,}", "sk-proj-", "sk-svcacct-", "sk-admin-"),
            format("OpenAI key", "[A-Za-z0-9]{20}T3BlbkFJ[A-Za-z0-9]{20}", "sk-"),
            format("Anthropic key", "[a-z]+\\d+-[\\w-]{80,}", "sk-ant-"),
            format("Hugging Face token", "[A-Za-z]{34}", "hf_"),
            format("DigitalOcean token", "[0-9a-f]{64}", "dop_v1_", "doo_v1_"),
            format("Shopify token", "[0-9a-fA-F]{32}", "shpat_", "shpss_"),
            format("Vault token", "[\\w-]{24,}", "hvs."),
            // The key of Azure's storage emulator is public.
            format("Azure storage key", "(?!Eby8vdM02xNO)[A-Za-z0-9+/]{86}==", "AccountKey="),
            format("age key", "[0-9A-Z]{58}", "AGE-SECRET-KEY-1"));

    /**
     * Whether any prefix starts with the two characters that make up the index. One lookup rules out most positions in
     * a text.
     */
    private static final boolean[] STARTS = starts();

    private ProviderTokens() {}

    static List<Secrets.Found> in(String text) {
        List<Secrets.Found> found = new ArrayList<>();
        byte[] bytes = text.getBytes(ISO_8859_1);
        for (int at = 0; at + 1 < bytes.length; at++) {
            if (STARTS[(bytes[at] & 0x7f) << 7 | (bytes[at + 1] & 0x7f)] && startsAWord(text, at)) {
                addAt(text, at, found);
            }
        }
        return found;
    }

    private static void addAt(String text, int at, List<Secrets.Found> found) {
        for (Format format : FORMATS) {
            for (String prefix : format.prefixes) {
                if (text.startsWith(prefix, at)) {
                    Matcher rest = Pattern.compile("(?:" + format.rest + ")(?![A-Za-z0-9])")
                            .matcher(text)
                            .region(at + prefix.length(), text.length());
                    if (rest.lookingAt() && !SampleValues.isMadeUpToken(rest.group())) {
                        found.add(new Secrets.Found(at, format.kind));
                    }
                }
            }
        }
    }

    /** It may also follow an escaped line end in a string. */
    private static boolean startsAWord(String text, int at) {
        return at == 0 || !Character.isLetterOrDigit(text.charAt(at - 1)) || text.startsWith("\\", at - 2);
    }

    private static Format format(String kind, String rest, String... prefixes) {
        return new Format(kind, rest, List.of(prefixes));
    }

    private static boolean[] starts() {
        boolean[] starts = new boolean[1 << 14];
        for (Format format : FORMATS) {
            for (String prefix : format.prefixes) {
                starts[prefix.charAt(0) << 7 | prefix.charAt(1)] = true;
            }
        }
        return starts;
    }
}
