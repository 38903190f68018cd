package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.FakeGitHub;
import dev.githook.fixture.InRepo;
import dev.githook.fixture.Poms;
import dev.githook.fixture.RealMaven;
import dev.githook.fixture.Repo;
import dev.githook.fixture.Slow;
import dev.githook.fixture.StubServer;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PublishGoalIT extends InRepo {
    private final FakeGitHub gitHub = new FakeGitHub();
    private final StubServer server = new StubServer().serving(gitHub);

    @BeforeEach
    void prepare() {
        repo.origin();
        repo.write(
                        "pom.xml",
                        Poms.project(
                                "demo",
                                "<scm><url>https://github.com/a/b</url></scm>"
                                        + Poms.build("<apiUrl>" + server.url() + "</apiUrl>")))
                .record("feat: a")
                .git("tag", "v1.0.0")
                .record("fix: drop @Override")
                .git("tag", "-a", "-m", "v", "v1.0.1");
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    @Slow
    void aPushedTagGetsItsNotesAndTheTokenStaysOutOfTheLog() {
        Repo withToken = repo.with("GITHUB_TOKEN", "s3cret");
        withToken.mvn("githook:publish").fails().says("git push origin v1.0.1");
        repo.git("push", "origin", "--tags")
                .mvn("githook:publish", "-Dgithook.dryRun")
                .succeeds()
                .says("would create v1.0.1");

        withToken
                .write("target/demo.jar", "jar")
                .mvn("-X", "githook:publish", "-Dgithook.assets=target/*.{jar,zip}")
                .succeeds()
                .says("published v1.0.1")
                .omits("s3cret");

        assertThat(gitHub.assets).isEqualTo(Map.of("demo.jar", "jar"));
        assertThat(gitHub.release.toString())
                .contains("drop `@Override`", "\"make_latest\":\"true\"")
                .doesNotContain("* a ");
    }

    @Test
    void anEncryptedTokenAndAProxyComeFromTheSettings() throws Exception {
        var cipher = new org.sonatype.plexus.components.cipher.DefaultPlexusCipher();
        String settings = RealMaven.prepare(repo)
                .read(RealMaven.settings(repo).toString())
                .replace("</settings>", """
                <servers><server><id>github</id><password>%s</password></server></servers>
                <proxies><proxy><host>127.0.0.1</host><port>%d</port><username>u</username><password>p</password></proxy></proxies>
                </settings>""".formatted(cipher.encryptAndDecorate("s3cret", "master"), server.port()));
        repo.write(RealMaven.settings(repo).toString(), settings)
                .write(
                        "../home/.m2/settings-security.xml",
                        "<settingsSecurity><master>" + cipher.encryptAndDecorate("master", "settings.security")
                                + "</master></settingsSecurity>")
                .write("CHANGELOG.md", "## 1.0.0\n\nBy hand.\n")
                .git("push", "origin", "--tags");

        repo.with("MAVEN_OPTS", "-Duser.home=" + repo.home())
                .mvn("-X", "githook:publish", "-Dgithook.tag=v1.0.0")
                .succeeds()
                .omits("s3cret");

        StubServer.Request request = server.requests().get(3);
        assertThat(request.target()).isEqualTo("POST " + server.url() + "/repos/a/b/releases");
        assertThat(Stream.of("Authorization", "Proxy-Authorization").map(request.headers()::getFirst))
                .containsExactly("Bearer s3cret", "Basic dTpw");
        assertThat(gitHub.release.toString()).contains("By hand.", "\"make_latest\":\"false\"");
    }
}
