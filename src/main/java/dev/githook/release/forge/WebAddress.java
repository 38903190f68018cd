package dev.githook.release.forge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.text.UserError;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLEncoder;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A repository's place on the web. It never holds credentials.
 *
 * @param origin {@code https://host}, with any port
 * @param path such as {@code group/project}
 */
public record WebAddress(String origin, String path) {
    /** An address such as {@code https://user@host:8443/group/project.git}. */
    private static final Pattern URL =
            Pattern.compile("(?<scheme>[a-z+]+)://(?:.*@)?(?<host>[\\w.-]+)(?<port>:\\d+)?[:/](?<path>[^?#]+).*");
    /** An address such as {@code git@host:group/project.git}. Its empty groups let it be read like {@link #URL}. */
    private static final Pattern SCP =
            Pattern.compile("(?<scheme>)(?:.*@)?(?<host>[\\w.-]{2,})(?<port>):(?!//)(?<path>[^?#]+)");

    /** What follows the repository in the address of one of its pages: {@code /-/tags} or {@code /tree/main}. */
    private static final String PAGE_IN_REPOSITORY = "/-/.*|(?<=[^/]/[^/]{1,200})/(tree|blob)/.*";

    private static final String OUTER_SLASHES_AND_DOT_GIT = "^/+|(\\.git)?/*$";

    /**
     * Reads a git address or an {@code <scm>} one. A path on a disk gives nothing.
     *
     * @param webHost gives the site for the host of an SSH address, which may be an alias
     */
    public static Optional<WebAddress> parse(String address, Function<String, Optional<String>> webHost) {
        String bare = address.strip().replaceFirst("^scm:git[:|]", "");
        Pattern syntax = bare.contains("://") ? URL : SCP;
        Matcher parts = syntax.matcher(bare);
        if (!parts.matches() || bare.startsWith("file:") || bare.contains("${")) {
            return Optional.empty();
        }
        String path =
                parts.group("path").replaceFirst(PAGE_IN_REPOSITORY, "").replaceAll(OUTER_SLASHES_AND_DOT_GIT, "");
        if (parts.group("scheme").startsWith("http")) {
            return Optional.of(new WebAddress(
                    parts.group("scheme") + "://" + site(parts.group("host"))
                            + Objects.toString(parts.group("port"), ""),
                    path));
        }
        // The port of an SSH address is dropped, since the web site has another one.
        return webHost.apply(parts.group("host"))
                .map(host -> new WebAddress("https://" + site(host).replaceFirst("^(ssh|altssh)\\.", ""), path));
    }

    /** The public forges also answer under "www.", which would otherwise pass for a company's own server. */
    private static String site(String host) {
        return host.toLowerCase(Locale.ROOT).replaceFirst("^www\\.(github\\.com|gitlab\\.com|bitbucket\\.org)$", "$1");
    }

    /** The host, with its port if the address has one. */
    public String host() {
        return origin.replaceFirst(".*//", "");
    }

    String url() {
        return origin + "/" + path;
    }

    /** The page of another repository on the same site; of this one if the path has no slash. */
    String urlOf(String otherPath) {
        return otherPath.contains("/") ? origin + "/" + otherPath : url();
    }

    static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    static URI uri(String address) {
        try {
            return new URI(address);
        } catch (URISyntaxException e) {
            throw new UserError("the API's address is not valid (" + e.getReason() + "); check githook.apiUrl", e);
        }
    }
}
