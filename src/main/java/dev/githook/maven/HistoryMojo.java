package dev.githook.maven;

import dev.githook.changelog.Changelog;
import dev.githook.git.Repository;
import dev.githook.git.Upstream;
import dev.githook.maven.config.ChangelogReader;
import dev.githook.maven.config.Site;
import dev.githook.message.Linter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.maven.model.IssueManagement;
import org.apache.maven.model.Scm;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.jspecify.annotations.Nullable;

/** A goal that reads the project's history. */
@SuppressWarnings("UnusedVariable")
abstract class HistoryMojo extends GithookMojo {
    /** The notes' layout: sections (a title for each type), hiddenTypes, and template (a Mustache file). */
    @Parameter
    private PlexusConfiguration changelog;

    /** How tags are named, such as release/{version}. By default v{version}, {version} and artifactId-{version} count. */
    @Parameter(property = "githook.tagFormat")
    private String tagFormat;

    /** What hosts the repository, where its address does not tell: github, gitlab, bitbucket or azure. */
    @Parameter(property = "githook.forge")
    private String forge;

    /** Count only the commits that touch this folder, relative to the POM. */
    @Parameter(property = "githook.path")
    private String path;

    /** The changelog file, relative to the POM; CHANGELOG.md by default. */
    @Parameter(property = "githook.output")
    private String output;

    /** Also write a changelog into each module, with the commits that touch it. */
    @Parameter(property = "githook.perModule")
    private Boolean perModule;

    /** The POM of the project that the goal was run in, which need not be the one that owns the hooks. */
    final Path ownPom() throws IOException {
        return hasPom() ? Owners.pom(project) : pom();
    }

    final Linter linter(Repository repository) throws IOException {
        return messages(new Site(repository.top(), pom())).linter("");
    }

    final Changelog.Setup setup(Repository repository) throws IOException {
        MavenProject root = new Owners(session, projectBuilder).rootOf(project);
        List<String> addresses = new ArrayList<>();
        // An inherited <scm> is the parent's repository with our name tacked on.
        if (hasPom() && root.getOriginalModel().getScm() != null) {
            Scm scm = root.getScm();
            Scm own = root.getOriginalModel().getScm();
            Stream.<Function<Scm, @Nullable String>>of(Scm::getUrl, Scm::getConnection, Scm::getDeveloperConnection)
                    .filter(field -> field.apply(own) != null)
                    .forEach(field -> addresses.add(Objects.toString(field.apply(scm), "")));
        }
        addresses.addAll(Upstream.of(repository).addresses());
        IssueManagement issues = Objects.requireNonNullElse(project.getIssueManagement(), new IssueManagement());
        return new ChangelogReader(
                        configuration().child("changelog"),
                        new Site(repository.top(), ownPom()),
                        linter(repository).policy(),
                        addresses,
                        Objects.toString(issues.getSystem(), ""),
                        Objects.toString(issues.getUrl(), ""))
                .read(new ChangelogReader.Choices(
                        option("tagFormat", tagFormat),
                        root.getArtifactId(),
                        option("forge", forge),
                        option("path", path),
                        option("output", output),
                        flag("perModule", perModule)));
    }
}
