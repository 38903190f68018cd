package dev.githook.maven;

import dev.githook.changelog.Changelog;
import dev.githook.files.Disk;
import dev.githook.forge.SshHosts;
import dev.githook.forge.WebAddress;
import dev.githook.git.Upstream;
import dev.githook.planning.ChangelogReader;
import dev.githook.release.Reactor;
import dev.githook.release.ReleaseMessage;
import dev.githook.release.ReleasePlanner;
import dev.githook.text.UserError;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.model.IssueManagement;
import org.apache.maven.model.Scm;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Gathers from Maven's model what the changelog and a release need. */
public final class HistorySettings {
    private final MavenBuild build;
    private final Planner planner;

    @Inject
    HistorySettings(MavenBuild build, Planner planner) {
        this.build = build;
        this.planner = planner;
    }

    public Changelog.Setup changelog(OwnerProject owner, ChangelogReader.Options options) throws IOException {
        MavenProject root = build.hierarchy().rootOf(build.project());
        List<String> addresses = new ArrayList<>();
        // An inherited <scm> is the parent's repository with our name appended.
        if (build.hasPom() && root.getOriginalModel().getScm() != null) {
            Scm scm = root.getScm();
            Scm own = root.getOriginalModel().getScm();
            Stream.<Function<Scm, @Nullable String>>of(Scm::getUrl, Scm::getConnection, Scm::getDeveloperConnection)
                    .filter(field -> field.apply(own) != null)
                    .forEach(field -> addresses.add(Objects.toString(field.apply(scm), "")));
        }
        addresses.addAll(Upstream.of(owner.repository()).addresses());
        SshHosts sshHosts = new SshHosts(System.getenv(), new MavenLog());
        IssueManagement issues =
                Objects.requireNonNullElse(build.project().getIssueManagement(), new IssueManagement());
        return new ChangelogReader(
                        owner.configuration().child("changelog"),
                        build.ownerFor(build.project()).files(owner.repository().top()),
                        planner.linter(owner, "").policy(),
                        addresses.stream()
                                .distinct()
                                .flatMap(address -> WebAddress.parse(address, sshHosts::webHost).stream())
                                .findFirst(),
                        Objects.toString(issues.getSystem(), ""),
                        Objects.toString(issues.getUrl(), ""))
                .read(options, root.getArtifactId());
    }

    public ReleasePlanner release(OwnerProject owner, ChangelogReader.Options options, String messageTemplate)
            throws IOException {
        MavenProject project = build.project();
        MavenProject root = build.hierarchy().rootOf(project);
        if (!root.equals(project)) {
            throw new UserError("a release takes the whole reactor; run it in "
                    + Disk.parent(ProjectHierarchy.pom(root)) + ", without -pl");
        }
        return new ReleasePlanner(
                owner.recovered().repository(),
                changelog(owner, options),
                Reactor.read(RawPom.reactor(ProjectHierarchy.pom(project)).stream()
                        .map(RawPom::file)
                        .toList()),
                project.getVersion(),
                SnapshotDependencies.outside(build.session().getAllProjects(), project.getVersion()),
                new ReleaseMessage(messageTemplate, planner.linter(owner, "")),
                new MavenLog());
    }
}
