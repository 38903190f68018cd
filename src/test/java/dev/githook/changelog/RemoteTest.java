package dev.githook.changelog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RemoteTest {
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
        Remote remote = Remote.parse(address, Optional.empty()).orElseThrow();

        assertThat(remote.commit("c")).isEqualTo(commit);
        assertThat(remote.compare("v1", "v2")).endsWith(compare);
        assertThat(remote.issue("", "7")).endsWith(issue);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/srv/repo.git", "../repo", "C:/repos/a", "file:///srv/repo.git"})
    void aPathHasNoLinks(String address) {
        assertThat(Remote.parse(address, Optional.empty())).isEmpty();
    }
}
