package dev.githook.changelog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URL;
import java.net.URLEncoder;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A repository's place on the web. It never holds credentials.
 *
 * @param origin {@code https://host}, with any port
 * @param path such as {@code group/project}
 */
public record Remote(Forge forge, String origin, String path) {
    private static final Pattern URL =
            Pattern.compile("(?<scheme>[a-z+]+)://(?:.*@)?(?<host>[\\w.-]+)(?<port>:\\d+)?[:/](?<path>[^?#]+).*");
    private static final Pattern SCP =
            Pattern.compile("(?<scheme>)(?:.*@)?(?<host>[\\w.-]{2,})(?<port>):(?!//)(?<path>[^?#]+)");

    /** Reads a git address or an {@code <scm>} one. A path on a disk is none. */
    public static Optional<Remote> parse(String address, Optional<Forge> known) {
        String bare = address.strip().replaceFirst("^scm:git[:|]", "");
        Matcher parts = bare.contains("://") ? URL.matcher(bare) : SCP.matcher(bare);
        if (!parts.matches() || bare.startsWith("file:") || bare.contains("${")) {
            return Optional.empty();
        }
        String host = parts.group("host").toLowerCase(Locale.ROOT).replaceFirst("^(ssh|altssh)\\.", "");
        String path = parts.group("path")
                .replaceFirst("/-/.*|(?<=[^/]/[^/]{1,200})/(tree|blob)/.*", "")
                .replaceAll("^/+|(\\.git)?/*$", "");
        // An SSH port says nothing about the web's.
        String origin = parts.group("scheme").startsWith("http")
                ? parts.group("scheme") + "://" + host + Objects.toString(parts.group("port"), "")
                : "https://" + host;
        Forge forge = known.orElse(Forge.guess(host, "/" + path));
        if (forge == Forge.AZURE && path.startsWith("v3/")) {
            return Optional.of(
                    new Remote(forge, "https://dev.azure.com", path.replaceFirst("^v3/(.+)/([^/]+)$", "$1/_git/$2")));
        }
        if (forge == Forge.BITBUCKET) {
            path = host.equals("bitbucket.org")
                    ? path.replaceFirst("^([^/]+/[^/]+)/src\\b.*", "$1")
                    : path.replaceFirst("/browse$", "")
                            .replaceFirst("^(?:scm/)?([^/]+)/([^/]+)$", "projects/$1/repos/$2");
        }
        return Optional.of(new Remote(forge, origin, path));
    }

    public String url() {
        return origin + "/" + path;
    }

    public String commit(String id) {
        return url()
                + switch (forge) {
                    case GITLAB -> "/-/commit/";
                    case BITBUCKET -> "/commits/";
                    case GITHUB, AZURE, OTHER -> "/commit/";
                }
                + id;
    }

    /** {@code to} is a tag, or HEAD. */
    public String compare(String from, String to) {
        String a = encode(from);
        String b = encode(to);
        return url()
                + switch (forge) {
                    case GITHUB, OTHER -> "/compare/" + a + "..." + b;
                    case GITLAB -> "/-/compare/" + a + "..." + b;
                    case BITBUCKET ->
                        path.startsWith("projects/")
                                ? "/compare/commits?sourceBranch=" + b + "&targetBranch=" + a
                                : "/branches/compare/" + b + "%0D" + a;
                    case AZURE ->
                        "/branchCompare?baseVersion=GT" + a + (to.equals("HEAD") ? "" : "&targetVersion=GT" + b);
                };
    }

    /** {@code repository} is another one's path on the same site, or empty. */
    public String issue(String repository, String number) {
        String project = repository.contains("/") ? origin + "/" + repository : url();
        return switch (forge) {
                    case GITLAB -> project + "/-/issues/";
                    case AZURE -> url().replaceFirst("/_git/.*", "") + "/_workitems/edit/";
                    case GITHUB, BITBUCKET, OTHER -> project + "/issues/";
                }
                + number;
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
