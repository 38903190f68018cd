package dev.githook.release.forge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.githook.changelog.Remote;
import dev.githook.changelog.Tag;
import dev.githook.changelog.Version;
import dev.githook.fixture.StubServer;
import dev.githook.fixture.Transcript;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForgeClientIT {
    private static final String SECRET = "s3cret";
    private static final ForgeRelease RELEASE =
            new ForgeRelease(new Tag("r/1.0.0", Version.of(1, 0, 0), "c"), "notes", false);

    private final StubServer server = new StubServer();

    @AfterEach
    void stop() {
        server.close();
    }

    private static Api api(String address, String apiUrl) {
        return Api.of(Remote.parse(address, Optional.empty()).orElseThrow(), apiUrl, Map.of());
    }

    private boolean create(String variable, ForgeRelease release, Duration timeout) {
        Api api = api(variable.equals("GITHUB_TOKEN") ? "git@github.com:a/b" : "git@gitlab.com:g/sub/p", server.url());
        return new ForgeClient(
                        api,
                        Token.find(api.forge(), Map.of(variable, SECRET), Optional::empty),
                        Optional.empty(),
                        timeout,
                        new Transcript())
                .create(release);
    }

    private boolean create(String variable) {
        return create(variable, RELEASE, Duration.ofSeconds(60));
    }

    @Test
    void gitHub() {
        server.reply(201, "{}").reply(422, "{\"errors\":[{\"code\":\"already_exists\"}]}");

        assertThat(List.of(create("GITHUB_TOKEN"), create("GITHUB_TOKEN"))).containsExactly(true, false);

        StubServer.Request request = server.requests().get(0);
        assertThat(request.target()).isEqualTo("POST /repos/a/b/releases");
        assertThat(Stream.of("Authorization", "Accept", "X-GitHub-Api-Version", "User-Agent")
                        .map(request.headers()::getFirst))
                .containsExactly(
                        "Bearer " + SECRET, "application/vnd.github+json", "2022-11-28", "githook-maven-plugin");
        assertThat(request.body())
                .isEqualTo(
                        "{\"tag_name\":\"r/1.0.0\",\"name\":\"r/1.0.0\",\"body\":\"notes\",\"draft\":false,\"prerelease\":false,\"make_latest\":\"false\"}");
    }

    @ParameterizedTest
    @CsvSource({"GITLAB_TOKEN, PRIVATE-TOKEN", "CI_JOB_TOKEN, JOB-TOKEN"})
    void gitLab(String variable, String header) {
        server.reply(429, "Retry later", "Retry-After: 0").reply(200, "{}").reply(409, "{}");

        assertThat(List.of(create(variable), create(variable))).containsExactly(true, false);

        assertThat(server.requests())
                .hasSize(3)
                .allMatch(request -> request.target().equals("POST /api/v4/projects/g%2Fsub%2Fp/releases")
                        && SECRET.equals(request.headers().getFirst(header)));
        assertThat(server.requests().get(0).body()).contains("\"description\":\"notes\"");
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
        server.reply(status, "bad token " + SECRET, header);

        assertThatThrownBy(() -> create("GITHUB_TOKEN"))
                .hasMessageContaining(expected)
                .hasMessageNotContaining(SECRET);
        assertThat(server.requests()).hasSize(1);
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
        server.reply(0, "").reply(201, "{}").reply(201, "{}").reply(201, "{}");

        assertThat(create("GITHUB_TOKEN", RELEASE, Duration.ofSeconds(3))).isTrue();
    }

    @Test
    void aRedirectIsFollowedOnlyOnTheSameHost() {
        try (StubServer other = new StubServer()) {
            server.reply(307, "", "Location: /repositories/1/releases")
                    .reply(307, "", "Location: " + other.url() + "/x");

            assertThatThrownBy(() -> create("GITHUB_TOKEN")).hasMessageContaining("where the token is not sent");

            assertThat(server.requests().get(1).target()).isEqualTo("POST /repositories/1/releases");
            assertThat(other.requests()).isEmpty();
        }
    }

    @Test
    void longNotesAreCutWithALink() {
        String cut = new ForgeRelease(RELEASE.tag(), "* an entry\n".repeat(20_000), true).notesWithin(125_000, "url");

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
                        .map(address -> api(address, "").endpoint().toString()))
                .containsExactly(
                        "https://api.github.com/repos/a/b/releases",
                        "https://github.example.com/api/v3/repos/a/b/releases",
                        "https://gitlab.example.com/api/v4/projects/a%2Fb/releases");
    }
}
