package dev.githook.check.secret;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds passwords where Java projects leak them: in Spring's and Maven's settings, and in addresses. */
final class Passwords {
    private Passwords() {}

    static List<Secrets.Found> in(String fileName, String text) {
        List<Secrets.Found> found = new ArrayList<>();
        boolean isSpring = (fileName.startsWith("application") || fileName.startsWith("bootstrap"))
                && (fileName.endsWith(".properties") || fileName.endsWith(".yml") || fileName.endsWith(".yaml"));
        if (isSpring
                || fileName.equals("gradle.properties")
                || fileName.equals(".env")
                || fileName.equals("credentials")) {
            add(Patterns.SETTING.matcher(text), "password or key in a setting", found);
        } else if (fileName.contains("settings") && fileName.endsWith(".xml")) {
            add(Patterns.MAVEN_SERVER.matcher(text), "password in Maven's settings", found);
        }
        for (int at = text.indexOf("jdbc:"); at >= 0; at = text.indexOf("jdbc:", at + 1)) {
            add(
                    Patterns.JDBC.matcher(text).region(at, Math.min(text.length(), at + 1000)),
                    "password in a JDBC URL",
                    found);
        }
        for (int at = text.indexOf("://"); at >= 0; at = text.indexOf("://", at + 1)) {
            int end = Math.min(text.length(), at + 200);
            if (text.substring(at, end).indexOf('@') > 0) {
                add(Patterns.USER_INFO.matcher(text).region(at, end), "password in a URL", found);
            }
        }
        return found;
    }

    private static void add(Matcher matcher, String kind, List<Secrets.Found> found) {
        while (matcher.find()) {
            if (SampleValues.isRealPassword(matcher.group("value").strip())) {
                found.add(new Secrets.Found(matcher.start("value"), kind));
            }
        }
    }

    /** Compiled only when a file needs them. */
    private static final class Patterns {
        static final Pattern SETTING = Pattern.compile(
                "(?im)^[ \\t#-]*+(?:export )?[\"']?[\\w.\\[\\]%-]{0,200}(?:password|passwd|pwd|passphrase|secret|token|(?:api|secret|access|private|signing)[-_.]?key)[\"']?"
                        + "[ \\t]*[=:][ \\t]*[\"']?(?<value>[^\\s\"']+)[\"']?[ \\t]*(?:#.*)?$");
        static final Pattern MAVEN_SERVER =
                Pattern.compile("<(?:password|passphrase)>\\s*(?:<!\\[CDATA\\[)?(?<value>[^<\\]]+)");
        static final Pattern JDBC = Pattern.compile(
                "(?i)^jdbc:(?:[^\\s\"'<]*?(?:[?&;:]|&amp;)(?:password|pwd)=|oracle:\\w+:\\w+/(?=[^\\s@]+@))(?<value>[^\\s\"'<&;@]+)");
        static final Pattern USER_INFO =
                Pattern.compile("^://[^\\s/:@\"']*:(?<value>[^\\s/@\"']+)@(?![\\w.-]*example\\b)[\\w$]");
    }
}
