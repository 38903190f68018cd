package dev.githook.release.forge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Transcript;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForgeAddressTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            https://me:s3cr@t@github.com/a/b.git           | https://github.com/a/b/commit/c                    | /compare/v1...v2                                | /a/b/issues/7
            scm:git:git@github.com:a/b.git                 | https://github.com/a/b/commit/c                    | /compare/v1...v2                                | /a/b/issues/7
            https://github.com/a/b/tree/main?token=s       | https://github.com/a/b/commit/c                    | /compare/v1...v2                                | /a/b/issues/7
            ssh://git@gitlab.example.com:2222/g/sub/p.git  | https://gitlab.example.com/g/sub/p/-/commit/c      | /-/compare/v1...v2                              | /p/-/issues/7
            http://code.example.com:8080/g/p/              | http://code.example.com:8080/g/p/commit/c          | /compare/v1...v2                                | /p/issues/7
            git@bitbucket.org:a/b.git                      | https://bitbucket.org/a/b/commits/c                | /branches/compare/v2%0Dv1                       | /b/issues/7
            https://bitbucket.example.com/scm/p/r.git      | https://bitbucket.example.com/projects/p/repos/r/commits/c | sourceBranch=v2&targetBranch=v1         | /r/issues/7
            git@ssh.dev.azure.com:v3/org/proj/repo         | https://dev.azure.com/org/proj/_git/repo/commit/c  | /branchCompare?baseVersion=GTv1&targetVersion=GTv2 | /org/proj/_workitems/edit/7
            https://org@dev.azure.com/org/proj/_git/repo   | https://dev.azure.com/org/proj/_git/repo/commit/c  | /branchCompare?baseVersion=GTv1&targetVersion=GTv2 | /org/proj/_workitems/edit/7
            """)
    void links(String address, String commit, String compare, String issue) {
        Forge remote = ForgeKind.at(WebAddress.parse(address, Optional::of).orElseThrow(), Optional.empty());

        assertThat(remote.commit("c")).isEqualTo(commit);
        assertThat(remote.compare("v1", "v2")).endsWith(compare);
        assertThat(remote.issue("", "7")).endsWith(issue);
    }

    @ParameterizedTest
    @CsvSource({
        "https://WWW.github.com/a/b, github.com",
        "git@www.github.com:a/b.git, github.com",
        "https://www.github.example/a/b, www.github.example"
    })
    void aPublicForgeIsTheSameUnderWww(String address, String host) {
        assertThat(WebAddress.parse(address, Optional::of)).contains(new WebAddress("https://" + host, "a/b"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/srv/repo.git", "../repo", "C:/repos/a", "file:///srv/repo.git"})
    void aPathHasNoLinks(String address) {
        assertThat(WebAddress.parse(address, Optional::of)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "github.com-work, ''",
        "work, ''",
        "github.com.work, ''",
        "github.com, github.com",
        "github.company.example, github.company.example"
    })
    void anSshAliasIsNoWebSite(String host, String site) {
        Transcript said = new Transcript();

        assertThat(new SshHosts(Map.of(), said).webHost(host).orElse("")).isEqualTo(site);
        assertThat(said.toString().contains("<scm>")).isEqualTo(site.isEmpty());
    }

    @Test
    @NeedsPosix
    void anAliasInTheSshSettingsIsResolved(@TempDir Path home) throws IOException {
        assumeTrue(Files.exists(Path.of("/usr/bin/ssh")));
        Files.writeString(
                Files.createDirectories(home.resolve(".ssh")).resolve("config"), "Host work\n  HostName github.com\n");

        assertThat(new SshHosts(Map.of("HOME", home.toString()), new Transcript()).webHost("work"))
                .contains("github.com");
    }
}
