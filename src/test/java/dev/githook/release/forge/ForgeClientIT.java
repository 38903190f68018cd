package dev.githook.release.forge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import dev.githook.fixture.FakeGitHub;
import dev.githook.fixture.FakeGitLab;
import dev.githook.fixture.StubServer;
import dev.githook.fixture.Transcript;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForgeClientIT {
    private static final String SECRET = "s3cret";
    private static final String COMMIT = "c".repeat(40);
    private static final ForgeRelease RELEASE = release(List.of(), false);

    private final FakeGitHub gitHub = new FakeGitHub();
    private final FakeGitLab gitLab = new FakeGitLab();
    private final StubServer server = new StubServer()
            .serving(request -> request.target().contains("/api/v4/") ? gitLab.apply(request) : gitHub.apply(request));

    private static ForgeRelease release(List<Path> assets, boolean staysDraft) {
        return new ForgeRelease("r/1.0.0", COMMIT, "notes", false, false, assets, staysDraft);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private static ReleaseApi api(String address, Optional<String> apiUrl) {
        return ForgeKind.at(WebAddress.parse(address, Optional::of).orElseThrow(), Optional.empty())
                .api(apiUrl, Map.of());
    }

    private boolean create(String variable, ForgeRelease release, Duration timeout) {
        ReleaseApi api = api(
                variable.equals("GITHUB_TOKEN") ? "git@github.com:a/b" : "git@gitlab.com:g/sub/p",
                Optional.of(server.url()));
        return new ForgeClient(
                                api,
                                Token.find(api, Map.of(variable, SECRET), Optional::empty),
                                Optional.empty(),
                                timeout,
                                new Transcript())
                        .publish(release)
                != ReleaseApi.Outcome.EXISTED;
    }

    private boolean create(String variable) {
        return create(variable, RELEASE, Duration.ofSeconds(60));
    }

    @Test
    void gitHub() {

        assertThat(List.of(create("GITHUB_TOKEN"), create("GITHUB_TOKEN"))).containsExactly(true, false);

        StubServer.Request request = server.requests().get(3);
        assertThat(request.target()).isEqualTo("POST /repos/a/b/releases");
        assertThat(Stream.of("Authorization", "Accept", "X-GitHub-Api-Version", "User-Agent")
                        .map(request.headers()::getFirst))
                .containsExactly(
                        "Bearer " + SECRET, "application/vnd.github+json", "2022-11-28", "githook-maven-plugin");
        assertThat(request.body()).contains("\"draft\":true");
        assertThat(gitHub.release.toString())
                .isEqualTo(
                        "{\"tag_name\":\"r/1.0.0\",\"target_commitish\":\"" + COMMIT
                                + "\",\"name\":\"r/1.0.0\",\"body\":\"notes\",\"draft\":false,\"prerelease\":false,\"make_latest\":\"false\"}");
    }

    @Test
    void gitHubIsToldNoCommitIfItHasTheTag() {
        gitHub.tags.add("r/1.0.0");

        create("GITHUB_TOKEN");

        assertThat(gitHub.release.keySet())
                .containsExactly("tag_name", "name", "body", "draft", "prerelease", "make_latest");
    }

    @Test
    void aSecondRunFinishesTheDraftOfTheFirst(@TempDir Path temp) throws IOException {
        List<Path> files =
                List.of(Files.writeString(temp.resolve("a 1.jar"), "A"), Files.writeString(temp.resolve("b.zip"), "B"));
        gitHub.broken = "b.zip";
        assertThatThrownBy(() -> create("GITHUB_TOKEN", release(files, false), Duration.ofSeconds(60)))
                .hasMessageContaining("answered 400");
        gitHub.broken = "";

        create("GITHUB_TOKEN", release(files, true), Duration.ofSeconds(60));
        assertThat(gitHub.release.get("draft").getAsBoolean()).isTrue();
        create("GITHUB_TOKEN", release(files, false), Duration.ofSeconds(60));

        assertThat(gitHub.release.get("draft").getAsBoolean()).isFalse();
        assertThat(gitHub.assets).isEqualTo(Map.of("a.1.jar", "A", "b.zip", "B"));
    }

    @Test
    void gitLabGetsTheFilesBeforeTheRelease(@TempDir Path temp) throws IOException {

        create(
                "CI_JOB_TOKEN",
                release(List.of(Files.writeString(temp.resolve("a.jar"), "A")), false),
                Duration.ofSeconds(60));

        String project = "/api/v4/projects/g%2Fsub%2Fp";
        String file = project + "/packages/generic/release-assets/r_1.0.0/a.jar";
        assertThat(server.requests())
                .map(StubServer.Request::target)
                .containsExactly(
                        "GET " + project + "/releases/r%2F1.0.0", "PUT " + file, "POST " + project + "/releases");
        assertThat(server.requests().get(2).body())
                .endsWith("\"assets\":{\"links\":[{\"name\":\"a.jar\",\"url\":\"" + server.url() + file
                        + "\",\"link_type\":\"package\"}]}}");
    }

    @ParameterizedTest
    @CsvSource({
        "https://example.com/gitlab/g/p, , gitlab",
        "https://example.com/code/g/p, https://example.com/code/api/v4, code",
        "git@example.com:g/p, https://example.com/code/api/v4, code"
    })
    void gitLabUnderASubPath(String address, String apiUrl, String subPath) {
        assertThat(api(address, Optional.ofNullable(apiUrl)).endpoint())
                .hasToString("https://example.com/" + subPath + "/api/v4/projects/g%2Fp/releases");
    }

    @ParameterizedTest
    @CsvSource({"GITLAB_TOKEN, PRIVATE-TOKEN", "CI_JOB_TOKEN, JOB-TOKEN"})
    void gitLab(String variable, String header) {
        server.reply(429, "Retry later", "Retry-After: 0");

        assertThat(List.of(create(variable), create(variable))).containsExactly(true, false);

        assertThat(server.requests())
                .allMatch(request -> SECRET.equals(request.headers().getFirst(header)))
                .map(request -> request.target().replaceFirst(" .*", ""))
                .containsExactly("GET", "GET", "POST", "GET");
        assertThat(Stream.of("ref", "description")
                        .map(field -> gitLab.release.get(field).getAsString()))
                .containsExactly(COMMIT, "notes");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void gitHubCompletesWhatAnotherToolHasStarted(boolean isDraft, @TempDir Path temp) throws IOException {
        gitHub.isImmutable = false;
        gitHub.release = JsonParser.parseString("{tag_name:v1-rc,name:One,body:theirs,draft:" + isDraft + "}")
                .getAsJsonObject();
        gitHub.assets.putAll(Map.of("a.jar", "", "theirs.zip", "Z"));
        ForgeRelease release = new ForgeRelease(
                "v1-rc", COMMIT, "notes", true, false, List.of(Files.writeString(temp.resolve("a.jar"), "A")), false);

        assertThat(Stream.of(1, 2).map(run -> create("GITHUB_TOKEN", release, Duration.ofSeconds(60))))
                .containsExactly(true, false);

        assertThat(Stream.of("name", "body", "prerelease", "draft")
                        .map(field -> gitHub.release.get(field).getAsString()))
                .containsExactly("One", "theirs\n\nnotes", "true", "false");
        assertThat(gitHub.assets).isEqualTo(Map.of("a.jar", "A", "theirs.zip", "Z"));
    }

    @Test
    void anImmutableReleaseNamesTheFilesThatItCannotGet(@TempDir Path temp) throws IOException {
        create("GITHUB_TOKEN");
        ForgeRelease release = release(List.of(Files.writeString(temp.resolve("a.jar"), "A")), false);

        assertThatThrownBy(() -> create("GITHUB_TOKEN", release, Duration.ofSeconds(60)))
                .hasMessage("r/1.0.0 is public and immutable, so it cannot get a.jar; make another release");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void gitLabCompletesWhatAnotherToolHasStarted(boolean isMadeMeanwhile, @TempDir Path temp) throws IOException {
        gitLab.release = JsonParser.parseString("{description:null,assets:{links:[{name:a.jar,url:theirs}]}}")
                .getAsJsonObject();
        ForgeRelease release = release(
                List.of(Files.writeString(temp.resolve("a.jar"), "A"), Files.writeString(temp.resolve("b..zip"), "B")),
                false);
        if (isMadeMeanwhile) {
            server.reply(404, "{}");
        }

        assertThat(Stream.of(1, 2).map(run -> create("GITLAB_TOKEN", release, Duration.ofSeconds(60))))
                .containsExactly(true, false);

        assertThat(gitLab.release.get("description").getAsString()).isEqualTo("notes");
        assertThat(gitLab.links("name")).containsExactly("a.jar", "b..zip");
        assertThat(gitLab.packageFiles).containsEntry("b._zip", "B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            401 | X: x                | may create releases
            403 | X: x                | may create releases
            404 | X: x                | a private repository
            422 | X: x                | answered 422
            403 | retry-after: 3600   | another 3600s
            """)
    void aRefusalIsExplainedWithoutTheToken(int status, String header, String expected) {
        server.reply(404, "{}").reply(status, "bad token " + SECRET, header);

        assertThatThrownBy(() -> create("GITLAB_TOKEN"))
                .hasMessageContaining(expected)
                .hasMessageNotContaining(SECRET);
        assertThat(server.requests()).hasSize(2);
    }

    @Test
    void aSignInPageIsNoRelease() {
        server.reply(200, "\n<html>Sign in</html>");

        assertThatThrownBy(() -> create("GITLAB_TOKEN")).hasMessageContaining("no release was made");
    }

    @Test
    void retriesAreBounded() {
        server.reply(403, "", "x-ratelimit-remaining: 0", "x-ratelimit-reset: 1");
        IntStream.range(0, 9).forEach(i -> server.reply(503, "", "Retry-After: 0"));

        assertThatThrownBy(() -> create("GITHUB_TOKEN")).hasMessageContaining("Gave up after 4 attempts");
        assertThat(server.requests()).hasSize(4);
    }

    @Test
    void aRequestThatIsNeverAnsweredTimesOut() {
        server.reply(0, "");

        assertThat(create("GITHUB_TOKEN", RELEASE, Duration.ofSeconds(3))).isTrue();
    }

    @Test
    void aRedirectIsFollowedOnlyOnTheSameHost() {
        try (StubServer other = new StubServer()) {
            server.reply(307, "", "Location: /repositories/1/releases")
                    .reply(307, "", "Location: " + other.url() + "/x");

            assertThatThrownBy(() -> create("GITHUB_TOKEN")).hasMessageContaining("where the token is not sent");

            assertThat(server.requests().get(1).target()).isEqualTo("GET /repositories/1/releases");
            assertThat(other.requests()).isEmpty();
        }
    }

    @Test
    void longNotesAreCutWithALink() {
        String cut = new ForgeRelease(
                        RELEASE.tag(), COMMIT, "* an entry\n".repeat(20_000), false, true, List.of(), false)
                .page("", 125_000, "url");

        assertThat(cut).hasSizeBetween(124_900, 125_000).endsWith("* an entry\n\n[See all changes](url)\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"http://example.com", "http://127.0.0.1.example.com", "https://me:pw@example.com", "example.com"
            })
    void anUnsafeAddressIsRefusedBeforeAnyRequest(String address) {
        assertThatThrownBy(() -> ForgeClient.requireSafe(URI.create(address))).hasMessageContaining("https://");
    }

    @Test
    void theUsualAddresses() {
        assertThat(Stream.of("git@github.com:a/b", "git@github.example.com:a/b", "git@gitlab.example.com:a/b")
                        .map(address ->
                                api(address, Optional.empty()).endpoint().toString()))
                .containsExactly(
                        "https://api.github.com/repos/a/b/releases",
                        "https://github.example.com/api/v3/repos/a/b/releases",
                        "https://gitlab.example.com/api/v4/projects/a%2Fb/releases");
    }
}
