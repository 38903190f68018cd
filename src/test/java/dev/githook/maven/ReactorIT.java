package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.EveryMaven;
import dev.githook.fixture.InMavenRepo;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Slow;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReactorIT extends InMavenRepo {
    private static final String POLICY = "<commitMessage><scopes>{modules},deps</scopes></commitMessage>"
            + Poms.hook("pre-commit", "echo ${project.artifactId} >>log");

    @Test
    @Slow
    @EveryMaven
    void everyWayToBuildGivesTheSameHooksOnce() {
        repo.write(
                        "pom.xml",
                        Poms.project(
                                "root",
                                "<modules><module>a</module><module>b</module><module>c</module></modules>"
                                        + Poms.build(POLICY)))
                .write("a/pom.xml", Poms.child("demo-a", "root", ""))
                .write("b/pom.xml", Poms.child("demo-b", "root", Poms.build(Poms.hook("pre-push", "true"))))
                .write("c/pom.xml", Poms.project("demo-c", Poms.build("")));

        assertThat(repo.mvn("-T", "4", "compile")
                        .succeeds()
                        .says("this module's hook configuration is ignored")
                        .output())
                .containsOnlyOnce("githook: installed");
        String plans = repo.picture(".git/githook/plans");
        repo.in("a").mvn("compile").succeeds().omits("githook: installed");
        repo.in("c").mvn("compile").succeeds().omits("githook: installed");
        repo.mvn("-pl", "b", "compile").succeeds().omits("githook: installed");

        assertThat(repo.picture(".git/githook/plans")).isEqualTo(plans);
        repo.commit("fix(b,demo-c): x").succeeds();
        assertThat(repo.read("log")).isEqualTo("root\n");
        repo.commit("fix(dep): x").fails().says("did you mean \"deps\"?");
    }

    @Test
    @Slow
    void gitIsAskedNoMoreOftenForThirtyModulesThanForOne() {
        repo.write("pom.xml", Poms.with("")).mvn("compile").succeeds();
        List<Long> calls = new ArrayList<>();
        for (int count : List.of(1, 30)) {
            String modules = IntStream.range(0, count)
                    .mapToObj(i -> "<module>m" + i + "</module>")
                    .collect(Collectors.joining());
            IntStream.range(0, count).forEach(i -> repo.write("m" + i + "/pom.xml", Poms.child("m" + i, "root", "")));
            repo.write("pom.xml", Poms.project("root", "<modules>" + modules + "</modules>" + Poms.build("")))
                    .write("../trace", "");
            repo.with("GIT_TRACE", temp + "/trace").mvn("compile").succeeds();
            calls.add(repo.read("../trace").lines().count());
        }

        assertThat(calls).containsExactly(3L, 3L);
    }
}
