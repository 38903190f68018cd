package dev.githook.release.forge;

import com.google.gson.JsonObject;
import com.google.gson.annotations.SerializedName;
import dev.githook.base.config.Setting;
import dev.githook.base.files.Disk;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** GitHub and GitHub Enterprise. */
record GitHub(WebAddress address) implements Forge {
    static boolean recognises(WebAddress address) {
        return address.host().contains("github") || address.host().endsWith(".ghe.com");
    }

    @Override
    public ReleaseApi api(Optional<String> apiUrl, Map<String, String> environment) {
        String base = apiUrl.orElse(usualApiUrl());
        return new Api(address, WebAddress.uri(base + "/repos/" + address.path() + "/releases"));
    }

    /** The sites that GitHub itself hosts have a host for the API. A company's own server has a path for it. */
    private String usualApiUrl() {
        if (address.host().equals("github.com") || address.host().endsWith(".ghe.com")) {
            return "https://api." + address.host();
        }
        return address.origin() + "/api/v3";
    }

    /** A release starts as a draft, because an immutable release accepts no file once it is public. */
    private record Api(WebAddress address, URI endpoint) implements ReleaseApi {
        private static final int LONGEST_NOTES = 125_000;
        private static final int PAGE_SIZE = 100;

        /** GitHub lists drafts first or by date, so one of ours is near the start. */
        private static final int MOST_PAGES = 10;

        @Override
        public String serverId() {
            return "github";
        }

        @Override
        public List<String> tokenVariables() {
            return List.of("GITHUB_TOKEN");
        }

        @Override
        public List<Setting> headers(Token token) {
            return List.of(
                    new Setting("Authorization", "Bearer " + token.secret()),
                    new Setting("Accept", "application/vnd.github+json"),
                    new Setting("X-GitHub-Api-Version", "2022-11-28"));
        }

        @Override
        public Outcome publish(ForgeRelease release, ForgeClient client) {
            ForgeClient.Reply published = client.get(at("/tags/" + WebAddress.encode(release.tag())), 404);
            if (published.status() != 404 && !published.object(Stored.class).draft()) {
                return complete(published.object(Stored.class), release, client);
            }
            Optional<Stored> earlier = findDraft(release.tag(), client);
            JsonObject body = new JsonObject();
            body.addProperty("tag_name", release.tag());
            // The repository lacks the tag if the push went to a fork, and GitHub would put it on the default branch.
            // Otherwise no commit is named: GitHub may refuse one whose workflows differ from the default branch's.
            if (!hasTag(release.tag(), client)) {
                body.addProperty("target_commitish", release.commit());
            }
            body.addProperty(
                    "name",
                    earlier.map(Stored::name).filter(name -> !name.isBlank()).orElse(release.tag()));
            body.addProperty("body", page(earlier.map(Stored::body).orElse(""), release));
            body.addProperty("draft", true);
            body.addProperty("prerelease", release.isPrerelease());
            Stored draft;
            if (earlier.isPresent()) {
                draft = earlier.get();
            } else {
                draft = client.send("POST", endpoint, body).object(Stored.class);
            }
            for (Path file : release.assets()) {
                attach(file, draft, client);
            }
            if (!release.staysDraft()) {
                body.addProperty("draft", false);
                body.addProperty("make_latest", Boolean.toString(release.isLatest()));
            }
            client.send("PATCH", at("/" + draft.id()), body);
            return release.staysDraft() ? Outcome.LEFT_AS_DRAFT : Outcome.PUBLISHED;
        }

        private boolean hasTag(String tag, ForgeClient client) {
            String repository = endpoint.toString().replaceFirst("/releases$", "");
            URI ref = WebAddress.uri(
                    repository + "/git/ref/tags/" + WebAddress.encode(tag).replace("%2F", "/"));
            return client.get(ref, 404).status() != 404;
        }

        /** Adds what a public release lacks. Even an immutable one accepts new notes and the prerelease flag. */
        private Outcome complete(Stored published, ForgeRelease release, ForgeClient client) {
            JsonObject body = new JsonObject();
            if (!page(published.body(), release).equals(published.body())) {
                body.addProperty("body", page(published.body(), release));
            }
            if (release.isPrerelease() && !published.prerelease()) {
                body.addProperty("prerelease", true);
                body.addProperty("make_latest", "false");
            }
            if (body.size() > 0) {
                client.send("PATCH", at("/" + published.id()), body);
            }
            List<Path> missing = release.assets().stream()
                    .filter(file -> published.asset(file).filter(Asset::isWhole).isEmpty())
                    .toList();
            if (published.immutable() && !missing.isEmpty()) {
                throw new UserError(release.tag() + " is public and immutable, so it cannot get "
                        + Printable.names(missing.stream().map(Disk::name).toList()) + "; make another release");
            }
            missing.forEach(file -> attach(file, published, client));
            return body.size() == 0 && missing.isEmpty() ? Outcome.EXISTED : Outcome.COMPLETED;
        }

        private String page(@Nullable String existing, ForgeRelease release) {
            return release.page(
                    existing, LONGEST_NOTES, address.url() + "/commits/" + WebAddress.encode(release.tag()));
        }

        /** GitHub does not find a draft by its tag, so this searches the list of releases. */
        private Optional<Stored> findDraft(String tag, ForgeClient client) {
            for (int page = 1; page <= MOST_PAGES; page++) {
                Stored[] releases = client.get(at("?per_page=" + PAGE_SIZE + "&page=" + page))
                        .object(Stored[].class);
                Optional<Stored> draft = Stream.of(releases)
                        .filter(stored -> stored.draft() && tag.equals(stored.tag()))
                        .findFirst();
                if (draft.isPresent() || releases.length < PAGE_SIZE) {
                    return draft;
                }
            }
            return Optional.empty();
        }

        /** GitHub refuses a second asset of the same name, and a failed upload leaves one behind. */
        private void attach(Path file, Stored release, ForgeClient client) {
            release.asset(file).ifPresent(earlier -> client.delete(at("/assets/" + earlier.id())));
            // The address ends with a template for its parameters, as in ".../assets{?name,label}".
            String template = Objects.toString(release.uploadUrl(), "").replaceFirst("\\{.*", "");
            URI upload = WebAddress.uri(template + "?name=" + WebAddress.encode(Disk.name(file)));
            if (!mayGetToken(upload)) {
                throw new UserError("GitHub asks for the assets to be uploaded to " + Printable.quoted(template)
                        + ", but your token is not sent to that address. Check githook.apiUrl");
            }
            client.upload("POST", upload, file);
        }

        /** Only the API's own host may, and its host for uploads, such as uploads.github.com for api.github.com. */
        private boolean mayGetToken(URI upload) {
            String apiHost = endpoint.getRawAuthority();
            String host = String.valueOf(upload.getRawAuthority());
            boolean isUploadHost = Set.of(apiHost.replaceFirst("^api\\.", "uploads."), "uploads." + apiHost)
                    .contains(host);
            return isUploadHost || apiHost.equals(upload.getRawAuthority());
        }

        private URI at(String rest) {
            return WebAddress.uri(endpoint + rest);
        }
    }

    /** A release as GitHub describes it. */
    record Stored(
            long id,
            @SerializedName("tag_name") @Nullable String tag,
            @Nullable String name,
            @Nullable String body,
            boolean draft,
            boolean prerelease,
            boolean immutable,
            @SerializedName("upload_url") @Nullable String uploadUrl,
            @Nullable List<Asset> assets) {
        /** The asset that an earlier upload of this file has made. */
        Optional<Asset> asset(Path file) {
            if (assets == null) {
                return Optional.empty();
            }
            String wanted = normalized(Disk.name(file));
            return assets.stream()
                    .filter(asset -> normalized(asset.name()).equals(wanted))
                    .findFirst();
        }

        /** GitHub replaces special characters in a file's name by dots. */
        private static String normalized(String fileName) {
            return fileName.replaceAll("[^\\w+@-]+", ".");
        }
    }

    record Asset(long id, String name, @Nullable String state) {
        /** An upload that broke off leaves an asset in the state "starter" or "open". */
        boolean isWhole() {
            return state == null || state.equals("uploaded");
        }
    }
}
