package dev.githook.release.forge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Posts a release with a time limit and a bounded number of attempts, and lets the token go to one host only. */
public record ForgeClient(Api api, Token token, Optional<Proxy> proxy, Duration timeout, Reporter reporter) {
    private static final int ATTEMPTS = 4;
    private static final long LONGEST_WAIT_SECONDS = 60;

    /** An HTTP proxy; {@code credentials} read {@code user:password} or are empty. */
    public record Proxy(String host, int port, String credentials) {
        @Override
        public String toString() {
            return host + ":" + port;
        }
    }

    /** Throws unless a token may be sent to the address. */
    public static void requireSafe(URI endpoint) {
        boolean isSafe = endpoint.getHost() != null
                && endpoint.getUserInfo() == null
                && ("https".equals(endpoint.getScheme())
                        || ("http".equals(endpoint.getScheme()) && isLoopback(endpoint.getHost())));
        if (!isSafe) {
            throw new UserError(
                    "the API's address must start with https:// and hold no credentials, as the token goes there; set -Dgithook.apiUrl");
        }
    }

    /** Returns whether the release is new. */
    public boolean create(ForgeRelease release) {
        requireSafe(api.endpoint());
        URI uri = api.endpoint();
        String failure = "";
        for (int attempt = 1; attempt <= ATTEMPTS; attempt++) {
            long wait = 1L << (attempt - 1);
            try {
                HttpResponse<String> reply = post(uri, api.body(release).toString());
                int status = reply.statusCode();
                if (status / 100 == 2 && reply.body().stripLeading().startsWith("<")) {
                    throw new UserError(
                            uri.getHost()
                                    + " answered with a web page, such as a sign-in form, so no release was made; check -Dgithook.apiUrl and your proxy");
                }
                if (status / 100 == 2 || api.meansItExists(status, reply.body())) {
                    return status / 100 == 2;
                }
                failure = uri.getHost() + " answered " + status + ": " + shown(reply.body());
                if (status / 100 == 3) {
                    uri = redirected(uri, reply);
                    continue;
                }
                wait = waitAfter(reply, wait, failure);
            } catch (IOException e) {
                failure = uri.getHost() + " could not be reached (" + shown(String.valueOf(e.getMessage())) + ")";
            }
            if (attempt < ATTEMPTS) {
                reporter.warn(failure + "; trying again in " + wait + "s");
                pause(wait);
            }
        }
        throw new UserError(failure + ". Gave up after " + ATTEMPTS + " attempts; running publish again is harmless");
    }

    /** The seconds until another attempt. Throws where none would help. */
    private long waitAfter(HttpResponse<String> reply, long usual, String failure) {
        int status = reply.statusCode();
        Optional<Long> reset = number(reply, "x-ratelimit-remaining")
                .filter(left -> left == 0)
                .flatMap(none -> number(reply, "x-ratelimit-reset"));
        Optional<Long> asked = number(reply, "retry-after")
                .or(() -> reset.map(second -> Math.max(1, second - Instant.now().getEpochSecond())));
        if (status < 500 && status != 429 && !(status == 403 && asked.isPresent())) {
            throw new UserError(failure
                    + switch (status) {
                        case 401, 403 -> ". Check that " + token + " is valid and may create releases";
                        case 404 ->
                            ". Check the repository's address; a private repository also answers so when " + token
                                    + " may not see it";
                        default -> "";
                    });
        }
        if (asked.orElse(0L) > LONGEST_WAIT_SECONDS) {
            throw new UserError(
                    failure + ". The rate limit lasts another " + asked.orElseThrow() + "s; run publish again then");
        }
        return asked.orElse(usual);
    }

    private URI redirected(URI from, HttpResponse<String> reply) {
        String location = reply.headers().firstValue("location").orElse("");
        String origin = from.getScheme() + "://" + from.getRawAuthority() + "/";
        boolean staysHere = location.startsWith(origin) || (location.startsWith("/") && !location.startsWith("//"));
        if (!staysHere || !location.matches("[\\w%:/.?=&~-]+")) {
            throw new UserError(from.getHost() + " redirects to " + shown(location)
                    + ", where the token is not sent; if that is right, give it as -Dgithook.apiUrl");
        }
        return from.resolve(location);
    }

    private HttpResponse<String> post(URI uri, String body) throws IOException {
        HttpClient.Builder client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NEVER)
                .proxy(HttpClient.Builder.NO_PROXY);
        HttpRequest.Builder request = HttpRequest.newBuilder(uri)
                .header("Content-Type", "application/json")
                .header("User-Agent", "githook-maven-plugin");
        api.headers(token).forEach(header -> request.header(header.name(), header.value()));
        // Without TLS a proxy sees the token, so it too must be on this machine.
        proxy.filter(known -> uri.getScheme().equals("https") || isLoopback(known.host()))
                .ifPresent(known -> {
                    client.proxy(ProxySelector.of(InetSocketAddress.createUnresolved(known.host(), known.port())));
                    if (!known.credentials().isEmpty()) {
                        request.header(
                                "Proxy-Authorization",
                                "Basic "
                                        + Base64.getEncoder()
                                                .encodeToString(
                                                        known.credentials().getBytes(UTF_8)));
                    }
                });
        CompletableFuture<HttpResponse<String>> reply = client.build()
                .sendAsync(
                        request.POST(HttpRequest.BodyPublishers.ofString(body)).build(),
                        HttpResponse.BodyHandlers.ofString());
        try {
            return reply.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new IOException("no answer in " + timeout.toSeconds() + "s", e);
        } catch (ExecutionException e) {
            throw new IOException(String.valueOf(e.getCause()), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UserError("interrupted", e);
        } finally {
            reply.cancel(true);
        }
    }

    private String shown(String text) {
        return Printable.line(Printable.clip(token.hideIn(text).strip(), 300));
    }

    private static Optional<Long> number(HttpResponse<String> reply, String header) {
        return reply.headers()
                .firstValue(header)
                .filter(value -> value.matches("\\d{1,15}"))
                .map(Long::parseLong);
    }

    private static boolean isLoopback(String host) {
        return host.matches("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
    }

    private static void pause(long seconds) {
        try {
            TimeUnit.SECONDS.sleep(seconds);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UserError("interrupted", e);
        }
    }
}
