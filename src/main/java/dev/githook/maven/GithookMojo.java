package dev.githook.maven;

import static java.util.Objects.requireNonNull;

import dev.githook.files.Disk;
import dev.githook.git.Repository;
import dev.githook.maven.config.Artifacts;
import dev.githook.maven.config.MessagesReader;
import dev.githook.maven.config.Node;
import dev.githook.maven.config.Site;
import dev.githook.plan.Action;
import dev.githook.plan.State;
import dev.githook.run.staged.Recovery;
import dev.githook.text.Nearest;
import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** What all goals share: the owning project, its configuration, and errors without stack traces. */
abstract class GithookMojo extends AbstractMojo {
    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    MojoExecution execution;

    @Inject
    ProjectBuilder projectBuilder;

    @Inject
    RepositorySystem repositorySystem;

    private @Nullable MavenProject owner;

    @Override
    public final void execute() throws MojoFailureException {
        try {
            run();
        } catch (UserError e) {
            throw new MojoFailureException(e.getMessage());
        } catch (IOException e) {
            throw new MojoFailureException(Disk.explain(e));
        } catch (UncheckedIOException e) {
            throw new MojoFailureException(Disk.explain(requireNonNull(e.getCause())));
        } catch (InvalidPathException e) {
            throw new MojoFailureException("Java cannot use the path " + Printable.quoted(e.getInput())
                    + "; if it is not ASCII, run Maven with LC_ALL=C.UTF-8");
        }
    }

    abstract void run() throws IOException;

    /** The project whose configuration applies; see {@link Owners}. */
    final MavenProject owner() {
        owner = owner == null ? new Owners(session, projectBuilder).of(project) : owner;
        return owner;
    }

    final void setOwner(MavenProject other) {
        owner = other;
    }

    /** True once in a build for each key, however many modules and threads ask. */
    final boolean isFirstTime(String key) {
        return session.getRepositorySession()
                .getData()
                .set(Declaration.KEY + " " + execution.getExecutionId() + " " + key, null, true);
    }

    final boolean hasPom() {
        return project.getFile() != null;
    }

    /** The owner's POM, or where one would be. */
    final Path pom() throws IOException {
        return hasPom()
                ? Owners.pom(owner())
                : Path.of(session.getExecutionRootDirectory()).toRealPath().resolve("pom.xml");
    }

    /** The owner's configuration, once every element at its top is known to be a parameter of some goal. */
    final Node configuration() {
        return Declaration.configurationOf(owner()).allowing(parameters());
    }

    /** For goals that cannot be taken back, where a mistyped {@code dryRun} would do the real thing. */
    final void requireNoMisspeltProperty() {
        List<String> known =
                parameters().stream().map(name -> "githook." + name).toList();
        for (String typed : session.getUserProperties().stringPropertyNames()) {
            if (typed.startsWith("githook.") && !known.contains(typed)) {
                Nearest.to(typed.substring("githook.".length()), parameters()).ifPresent(meant -> {
                    throw new UserError(
                            Printable.quoted(typed) + " is unknown; did you mean \"githook." + meant + "\"?");
                });
            }
        }
    }

    private Set<String> parameters() {
        Set<String> parameters = new TreeSet<>();
        plugin().getMojos()
                .forEach(goal -> goal.getParameters().stream()
                        .filter(org.apache.maven.plugin.descriptor.Parameter::isEditable)
                        .forEach(parameter -> parameters.add(parameter.getName())));
        return parameters;
    }

    /**
     * A text parameter: as typed on the command line, which Maven would trim and search for <code>${...}</code>; else
     * as Maven set it; else from the {@code install} execution; else empty.
     */
    final String option(String name, @Nullable String value) {
        String typed = session.getUserProperties().getProperty("githook." + name);
        return typed != null
                ? typed
                : value != null
                        ? value
                        : Declaration.configurationOf(owner()).child(name).value();
    }

    final boolean flag(String name, @Nullable Boolean value) {
        String typed = session.getUserProperties().getProperty("githook." + name);
        return typed != null
                ? Boolean.parseBoolean(typed)
                : value != null
                        ? value
                        : Declaration.configurationOf(owner()).child(name).flag(false);
    }

    /** A path parameter, which starts where Maven was run. */
    final Path path(String text) {
        return Path.of(session.getExecutionRootDirectory())
                .toAbsolutePath()
                .resolve(text)
                .normalize();
    }

    final PluginDescriptor plugin() {
        return execution.getMojoDescriptor().getPluginDescriptor();
    }

    final Path pluginJar() {
        return plugin().getPluginArtifact().getFile().toPath();
    }

    final Repository repository() throws IOException {
        return Repository.around(Disk.parent(pom()), System.getenv());
    }

    /** The repository, after recovery from a run that was killed in it. */
    final State recovered() throws IOException {
        State state = new State(repository());
        Recovery.run(state, reporter());
        return state;
    }

    final Artifacts artifacts(List<Action.Tool> known) {
        return new MavenArtifacts(repositorySystem, session, owner(), plugin(), known);
    }

    final MessagesReader messages(Site site) {
        return new MessagesReader(configuration().child("commitMessage"), site, artifacts(List.of()));
    }

    final Reporter reporter() {
        return new Reporter() {
            @Override
            public void info(String text) {
                getLog().info("githook: " + text);
            }

            @Override
            public void warn(String text) {
                getLog().warn("githook: " + text);
            }
        };
    }
}
