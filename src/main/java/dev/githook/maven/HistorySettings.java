package dev.githook.maven;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.SharedElement;
import dev.githook.base.files.Disk;
import dev.githook.base.git.Upstream;
import dev.githook.release.ChangelogReader;
import dev.githook.release.ReleasePlanner;
import dev.githook.release.changelog.Changelog;
import dev.githook.release.forge.SshHosts;
import dev.githook.release.forge.WebAddress;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
        return changelog(owner, build.project(), options);
    }

    private Changelog.Setup changelog(OwnerProject owner, MavenProject project, ChangelogReader.Options options)
            throws IOException {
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
                        setting(SharedElement.CHANGELOG, project, owner),
                        setting(SharedElement.BUMPS, project, owner),
                        build.ownerFor(project).files(owner.repository().top()),
                        planner.linter(owner, "").policy(),
                        addresses.stream()
                                .distinct()
                                .flatMap(address -> WebAddress.parse(address, sshHosts::webHost).stream())
                                .findFirst(),
                        Objects.toString(issues.getSystem(), ""),
                        Objects.toString(issues.getUrl(), ""))
                .read(options, root.getArtifactId());
    }

    public ReleasePlanner release(OwnerProject owner, ChangelogReader.Options options, ReleasePlanner.Options release)
            throws IOException {
        MavenProject root = build.hierarchy().rootOf(build.project());
        MavenProject project = releasedProject(root, options);
        Changelog.Setup setup = changelog(owner, project, project.equals(root) ? options : forModule(project, options));
        List<MavenProject> inheritedFrom =
                root.getOriginalModel().getVersion() == null ? ProjectHierarchy.parents(root) : List.of();
        Set<Path> poms = new LinkedHashSet<>();
        RawPom.reactor(ProjectHierarchy.pom(root)).forEach(pom -> poms.add(pom.file()));
        List<MavenProject> loaded = Stream.concat(build.session().getAllProjects().stream(), inheritedFrom.stream())
                .filter(other -> other.getFile() != null
                        && ProjectHierarchy.pom(other)
                                .startsWith(owner.repository().top()))
                .toList();
        loaded.forEach(other -> poms.add(ProjectHierarchy.pom(other)));
        return new ReleasePlanner(
                owner.recovered().repository(),
                setup,
                new ReleasePlanner.ReleasedProject(
                        ProjectHierarchy.pom(project),
                        project.getVersion(),
                        List.copyOf(poms),
                        loaded.stream()
                                .flatMap(other -> new SnapshotDependencies(other).find())
                                .toList()),
                release,
                planner.linter(owner, ""),
                new MavenLog());
    }

    /** A module that is released on its own counts only its own commits. {@code path} may have been the way to it. */
    private ChangelogReader.Options forModule(MavenProject module, ChangelogReader.Options options) {
        boolean isPathInsideModule =
                module.equals(build.project()) && !options.path().isEmpty();
        String path = isPathInsideModule ? options.path() : ".";
        return new ChangelogReader.Options(
                options.tagFormat(),
                options.forge(),
                path,
                options.output(),
                options.perModule(),
                options.excludePaths());
    }

    /**
     * The root, or a module that has a version and tags of its own: the one that Maven runs in, or that {@code path}
     * names.
     */
    private MavenProject releasedProject(MavenProject root, ChangelogReader.Options options) {
        Path directory = Disk.parent(ProjectHierarchy.pom(build.project()))
                .resolve(options.path())
                .normalize();
        Optional<MavenProject> module = Stream.concat(
                        Stream.of(build.project()),
                        build.session().getAllProjects().stream()
                                .filter(other ->
                                        Disk.parent(ProjectHierarchy.pom(other)).equals(directory)))
                .filter(other -> !other.equals(root)
                        && other.getOriginalModel().getVersion() != null
                        && !options.tagFormat().isEmpty())
                .findFirst();
        if (module.isEmpty() && !root.equals(build.project())) {
            throw new UserError(
                    "a release takes the whole reactor; run it in " + Disk.parent(ProjectHierarchy.pom(root))
                            + ", without -pl. To release this module on its own, give it a <version> and a <tagFormat>");
        }
        return module.orElse(root);
    }

    /** A module that is released on its own may have settings of its own. */
    private ConfigElement setting(SharedElement element, MavenProject project, OwnerProject owner) {
        ConfigElement own = element.in(PluginDeclaration.configurationOf(project));
        ConfigElement shared = element.in(owner.configuration());
        return own.isPresent() ? own : shared;
    }
}
