package dev.githook.maven.goal;

import static java.util.Objects.requireNonNull;

import dev.githook.base.config.ConfigurationError;
import dev.githook.base.config.SharedElement;
import dev.githook.base.files.Disk;
import dev.githook.base.project.HookRequest;
import dev.githook.base.shell.Platform;
import dev.githook.maven.GoalParameters;
import dev.githook.maven.MavenBuild;
import dev.githook.maven.MavenLog;
import dev.githook.maven.OwnerProject;
import dev.githook.maven.PropertyCheck;
import dev.githook.text.Reason;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.configuration.PlexusConfiguration;

/**
 * What all goals share: the hooks' configuration, strict parameters, and errors without stack traces.
 *
 * <p>No code reads the {@code PlexusConfiguration} fields. They make the elements known to Maven, to IDEs and to {@code
 * githook:help}. Maven fills a field from the module that the goal runs in, but the hooks belong to the project at the
 * top. So the elements are read from that project's model, through {@link SharedElement}.
 */
@SuppressWarnings("UnusedVariable") // see above
abstract class GithookMojo extends AbstractMojo {
    /** The hooks, each an element named as in githooks(5). Its text is one shell job, or its children are jobs. */
    @Parameter
    private PlexusConfiguration hooks; // read by HooksReader

    /**
     * A committed directory, relative to the POM, whose files are named after hooks and run as jobs, such as .husky.
     */
    @Parameter
    private PlexusConfiguration hooksDirectory; // read by HooksReader

    /**
     * The commit-message check: skip, level, preset, types, scopes, rules, ignores, defaultIgnores, ignoreAuthors,
     * headerPattern, issuePrefixes, helpUrl, configFile and checkOnPush. Default: the angular preset.
     */
    @Parameter
    private PlexusConfiguration commitMessage; // read by MessagesReader

    /** Repository-local git settings, each an element such as pull.rebase. Uninstall restores the earlier values. */
    @Parameter
    private PlexusConfiguration gitConfig; // read by PlanReader

    /**
     * What a commit or a push does when the POM has changed since the hooks were installed: refresh or warn. Default:
     * refresh.
     */
    @Parameter
    private PlexusConfiguration onDrift; // read by PlanReader

    /**
     * Other hook managers whose entries are now jobs, and so must not run again: pre-commit, lefthook, lint-staged,
     * commitlint, husky, git-code-format or scripts. Init writes it.
     */
    @Parameter
    private PlexusConfiguration replaces; // read by PlanReader

    /**
     * For how many idle minutes the hooks and the formatters stay loaded in the background; 0 is off. "git config
     * githook.keepWarm" wins. Default: 0.
     */
    @Parameter
    private PlexusConfiguration keepWarm; // read by PlanReader

    /** The commit wizard: onCommit, types, questions and skipQuestions. */
    @Parameter
    private PlexusConfiguration wizard; // read by WizardReader

    /** The layout of release notes: sections (a title for each type), hiddenTypes, and template (a Mustache file). */
    @Parameter
    private PlexusConfiguration changelog; // read by ChangelogReader

    /** Which release each type of commit causes: one element for each type, with major, minor, patch or none. */
    @Parameter
    private PlexusConfiguration bumps; // read by ChangelogReader

    @Inject
    MavenBuild build;

    final Reporter reporter = new MavenLog();

    @Override
    public final void execute() throws MojoFailureException {
        if (hasNothingToDo()) {
            return;
        }
        try {
            configureAndRun();
        } catch (UserError e) {
            throw new MojoFailureException(Reason.of(e));
        } catch (IOException e) {
            throw new MojoFailureException(Disk.explain(e));
        } catch (UncheckedIOException e) {
            throw new MojoFailureException(Disk.explain(requireNonNull(e.getCause())));
        } catch (InvalidPathException e) {
            throw new MojoFailureException(Platform.current().explain(e));
        }
    }

    private void configureAndRun() throws IOException {
        OwnerProject owner = build.owner();
        try {
            GoalParameters.complete(this, build, owner);
            boolean mayRun = checkProperties(owner);
            if (mayRun) {
                run(owner);
            }
        } catch (ConfigurationError e) {
            HookRequest.report(e);
            throw e;
        } finally {
            owner.giveFilesBack();
        }
    }

    abstract void run(OwnerProject owner) throws IOException;

    /** Lets a goal that runs in every module end before any work. */
    boolean hasNothingToDo() {
        return false;
    }

    /** A goal that writes does not run with a misspelled property, because that may be a misspelled {@code dryRun}. */
    boolean writes() {
        return true;
    }

    /** Whether a misspelled property lets the build go on without this goal. */
    boolean isOptional() {
        return false;
    }

    /** Fails or warns if a {@code -D} option looks like a misspelled parameter. Returns whether the goal may run. */
    private boolean checkProperties(OwnerProject owner) {
        Optional<String> problem = PropertyCheck.problem(build, owner, writes());
        if (problem.isEmpty()) {
            return true;
        }
        if (writes() && !isOptional()) {
            throw new UserError(problem.get());
        }
        if (build.isFirstTime(problem.get())) {
            reporter.warn(problem.get() + (writes() ? " The hooks are left as they are." : ""));
        }
        return !writes();
    }
}
