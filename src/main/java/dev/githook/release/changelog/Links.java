package dev.githook.release.changelog;

import dev.githook.release.forge.Forge;
import dev.githook.text.IssueKeys;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The addresses that notes link to. Where one is unknown, it is empty. */
public final class Links {
    /**
     * A URL such as {@code https://example.com/jira/browse/ABC}. Group 1 is the scheme, group 2 the site
     * ({@code example.com/jira}), and group 3 the project's key, if there is one.
     */
    private static final Pattern JIRA_URL = Pattern.compile(
            "(https?://)(?:.*@)?([^?#]*?)(?:(?:/jira/(?:software|core)(?:/c)?)?/(?:browse|projects)(?:/([A-Z][A-Z0-9]+))?\\b.*)?/*");

    private final Optional<Forge> forge;
    /** What comes before an issue's key in its URL, if the project uses Jira. */
    private final Optional<String> jira;

    private final Pattern issue;

    /** {@code system} and {@code url} are those of the POM's {@code <issueManagement>}. */
    public Links(Optional<Forge> forge, String system, String url) {
        this.forge = forge;
        // An issue of the forge is written as "#12" or "owner/repository#12".
        String reference = "(?<![\\w./&-])(?:[\\w.-]{1,100}/[\\w./-]{1,200})?#\\d+";
        Matcher parts = JIRA_URL.matcher(url);
        boolean mentionsJira = (system + url).toLowerCase(Locale.ROOT).matches(".*(jira|atlassian|/browse\\b).*");
        if (mentionsJira && parts.matches()) {
            String project = parts.group(3);
            String key = project == null ? IssueKeys.ANY : project + "-\\d+";
            reference += "|(?<![\\w-])(?<key>" + key + ")";
            this.jira = Optional.of(parts.group(1) + parts.group(2) + "/browse/");
        } else {
            this.jira = Optional.empty();
        }
        this.issue = Pattern.compile("(?:" + reference + ")\\b");
    }

    public Optional<Forge> forge() {
        return forge;
    }

    /** Matches what can be linked as an issue. */
    Pattern issuePattern() {
        return issue;
    }

    List<String> jiraPrefixesIn(String text) {
        List<String> prefixes = new ArrayList<>();
        if (jira.isEmpty()) {
            return prefixes;
        }
        Matcher found = issue.matcher(text);
        while (found.find() && prefixes.size() < 20) {
            Optional.ofNullable(found.group("key"))
                    .ifPresent(key -> prefixes.add(key.substring(0, key.indexOf('-') + 1)));
        }
        return prefixes;
    }

    String issue(String reference) {
        int hash = reference.indexOf('#');
        if (!issue.matcher(reference).matches()) {
            return "";
        }
        if (hash < 0) {
            return jira.orElse("") + reference;
        }
        String repository = reference.substring(0, hash);
        String number = reference.substring(hash + 1);
        return forge.map(known -> known.issue(repository, number)).orElse("");
    }

    String commit(String id) {
        return forge.map(known -> known.commit(id)).orElse("");
    }

    String compare(String from, String to) {
        return forge.map(known -> known.compare(from, to)).orElse("");
    }
}
