package dev.githook.release.forge;

import com.google.gson.JsonObject;
import dev.githook.changelog.Forge;
import dev.githook.changelog.Remote;
import dev.githook.config.Setting;
import dev.githook.text.UserError;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;

/** What differs between the forges' release endpoints. */
public sealed interface Api {
    Forge forge();

    URI endpoint();

    List<Setting> headers(Token token);

    JsonObject body(ForgeRelease release);

    boolean meansItExists(int status, String reply);

    /** The API for a repository; {@code apiUrl} is empty for the site's usual one. */
    static Api of(Remote remote, String apiUrl, Map<String, String> environment) {
        String root = apiUrl.replaceFirst("/+$", "");
        Forge forge = remote.forge() == Forge.OTHER ? guess(remote, root, environment) : remote.forge();
        return switch (forge) {
            case GITHUB ->
                new GitHub(
                        remote,
                        !root.isEmpty()
                                ? root
                                : remote.origin().matches(".*(//github\\.com|\\.ghe\\.com)")
                                        ? remote.origin().replaceFirst(".*//", "https://api.")
                                        : remote.origin() + "/api/v3");
            case GITLAB ->
                new GitLab(
                        remote,
                        root.endsWith("/api/v4") ? root : (root.isEmpty() ? remote.origin() : root) + "/api/v4");
            case OTHER ->
                throw new UserError("nothing tells whether " + remote.origin()
                        + " is GitHub or GitLab; set -Dgithook.forge=github or gitlab");
            case BITBUCKET, AZURE ->
                throw new UserError(
                        remote.origin() + " has no releases to create; publish works with GitHub and GitLab");
        };
    }

    private static Forge guess(Remote remote, String apiUrl, Map<String, String> environment) {
        if (apiUrl.endsWith("/api/v4") || remote.origin().equals(environment.get("CI_SERVER_URL"))) {
            return Forge.GITLAB;
        }
        return apiUrl.endsWith("/api/v3") || remote.origin().equals(environment.get("GITHUB_SERVER_URL"))
                ? Forge.GITHUB
                : Forge.OTHER;
    }

    private static URI uri(String address) {
        try {
            return new URI(address);
        } catch (URISyntaxException e) {
            throw new UserError("the API's address is not valid (" + e.getReason() + "); check -Dgithook.apiUrl", e);
        }
    }

    private static JsonObject named(ForgeRelease release) {
        JsonObject body = new JsonObject();
        body.addProperty("tag_name", release.tag().name());
        body.addProperty("name", release.tag().name());
        return body;
    }

    /** GitHub and GitHub Enterprise. */
    record GitHub(Remote remote, String root) implements Api {
        @Override
        public Forge forge() {
            return Forge.GITHUB;
        }

        @Override
        public URI endpoint() {
            return uri(root + "/repos/" + remote.path() + "/releases");
        }

        @Override
        public List<Setting> headers(Token token) {
            return List.of(
                    new Setting("Authorization", "Bearer " + token.secret()),
                    new Setting("Accept", "application/vnd.github+json"),
                    new Setting("X-GitHub-Api-Version", "2022-11-28"));
        }

        @Override
        public JsonObject body(ForgeRelease release) {
            JsonObject body = named(release);
            body.addProperty(
                    "body",
                    release.notesWithin(
                            125_000,
                            remote.url() + "/commits/"
                                    + Remote.encode(release.tag().name())));
            body.addProperty("draft", false);
            body.addProperty("prerelease", !release.tag().version().isFinal());
            body.addProperty("make_latest", Boolean.toString(release.isLatest()));
            return body;
        }

        @Override
        public boolean meansItExists(int status, String reply) {
            return status == 422 && reply.contains("\"already_exists\"");
        }
    }

    /** GitLab, hosted or not. */
    record GitLab(Remote remote, String root) implements Api {
        @Override
        public Forge forge() {
            return Forge.GITLAB;
        }

        @Override
        public URI endpoint() {
            return uri(root + "/projects/" + Remote.encode(remote.path()) + "/releases");
        }

        @Override
        public List<Setting> headers(Token token) {
            return List.of(
                    new Setting(token.source().equals("CI_JOB_TOKEN") ? "JOB-TOKEN" : "PRIVATE-TOKEN", token.secret()));
        }

        @Override
        public JsonObject body(ForgeRelease release) {
            JsonObject body = named(release);
            body.addProperty(
                    "description",
                    release.notesWithin(
                            1_000_000,
                            remote.url() + "/-/commits/"
                                    + Remote.encode(release.tag().name())));
            return body;
        }

        @Override
        public boolean meansItExists(int status, String reply) {
            return status == 409;
        }
    }
}
