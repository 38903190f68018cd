package dev.githook.install;

import dev.githook.fixture.Plans;
import dev.githook.fixture.RealMaven;
import dev.githook.fixture.Repo;
import dev.githook.fixture.Transcript;
import dev.githook.fixture.Unchecked;
import dev.githook.git.Repository;
import dev.githook.maven.config.Site;
import dev.githook.plan.Plan;
import dev.githook.plan.State;
import java.nio.file.Path;
import java.util.Optional;

/** What the goals do, in the test's own JVM. */
public record QuickInstaller(Repo repo) {
    private static final Path JAR = Path.of(System.getProperty("it.jar", ""));

    public State state() {
        return new State(Repository.around(repo.dir(), repo.env()));
    }

    public String install(boolean takeOver) {
        return install(state(), takeOver, RealMaven.VERSION);
    }

    public String installOnServer(Repo bare) {
        return install(new State(Repository.bare(bare.dir(), repo.env())), false, RealMaven.VERSION);
    }

    String install(State state, boolean takeOver, String version) {
        Transcript said = new Transcript();
        Site site = new Site(state().repository().top(), repo.path("pom.xml"));
        Plan plan = Plans.read(repo.read("pom.xml"), site, state.repository().isBare());
        Unchecked.get(() -> new Installer(state, version, said, false)
                .install(plan, site.blobs(), JAR, takeOver, Optional.empty()));
        return said.toString();
    }

    public String uninstall() {
        return Unchecked.get(() -> {
            Transcript said = new Transcript();
            State state = state();
            new Installer(state, RealMaven.VERSION, said)
                    .uninstall(Optional.of(state.repository()
                            .top()
                            .relativize(repo.path("pom.xml"))
                            .toString()));
            return said.toString();
        });
    }
}
