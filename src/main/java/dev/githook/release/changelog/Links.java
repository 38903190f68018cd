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
    private static final Pattern JIRA_URL = Pattern.compile(
            "(https?://)(?:.*@)?([^?#]*?)(?:(?:/jira/(?:software|core)(?:/c)?)?/(?:browse|projects)(?:/([A-Z][A-Z0-9]+))?\\b.*)?/*");

    private final Optional<Forge> forge;
    private final String jira;
    private final Pattern issue;

    /** {@code system} and {@code url} are those of the POM's {@code <issueManagement>}. */
    public Links(Optional<Forge> forge, String system, String url) {
        Matcher parts = JIRA_URL.matcher(url);
        boolean isJira =
                (system + url).toLowerCase(Locale.ROOT).matches(".*(jira|atlassian|/browse\\b).*") && parts.matches();
        String key = isJira
                ? "|(?<![\\w-])(?<key>" + (parts.group(3) == null ? IssueKeys.ANY : parts.group(3) + "-\\d+") + ")"
                : "";
        this.forge = forge;
        this.jira = isJira ? parts.group(1) + parts.group(2) + "/browse/" : "";
        this.issue = Pattern.compile("(?:(?<![\\w./&-])(?:[\\w.-]{1,100}/[\\w./-]{1,200})?#\\d+" + key + ")\\b");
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
        Matcher found = issue.matcher(jira.isEmpty() ? "" : text);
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
        return hash < 0
                ? jira + reference
                : forge.map(known -> known.issue(reference.substring(0, hash), reference.substring(hash + 1)))
                        .orElse("");
    }

    String commit(String id) {
        return forge.map(known -> known.commit(id)).orElse("");
    }

    String compare(String from, String to) {
        return forge.map(known -> known.compare(from, to)).orElse("");
    }
}
