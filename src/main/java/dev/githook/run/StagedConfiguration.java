package dev.githook.run;

import dev.githook.base.files.Disk;
import dev.githook.base.git.Revision;
import dev.githook.base.git.TreeEntry;
import dev.githook.base.git.WorkTreeStatus;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.Project;
import dev.githook.base.shell.Console;
import dev.githook.plan.Plan;
import dev.githook.plan.job.Job;
import dev.githook.plan.job.ScriptAction;
import dev.githook.run.staged.CommitChanges;
import dev.githook.run.task.IsolatedCheckout;
import dev.githook.run.task.JobContext;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Refuses a commit that brings an error into this plugin's configuration. Such an error would fail the build of every
 * teammate.
 *
 * <p>Usually the staged POM is the one in the work tree, and the refresh has judged it. If the two differ, Maven checks
 * a checkout of what is staged.
 */
record StagedConfiguration(GithookDirectory githookDir, Console console, CommitChanges commit) {
    /** Whether the commit changes the POM, or another file that the plan was made from. */
    boolean isChanged(Project project) throws IOException {
        Set<String> sources = new HashSet<>();
        for (Project.Source source : project.sources()) {
            sources.add(source.path());
        }
        return !Collections.disjoint(sources, TreeEntry.paths(commit.entries()));
    }

    /** Whether the work tree has exactly what is staged, in all files that the configuration depends on. */
    boolean isSameAsWorkTree(Plan plan) {
        WorkTreeStatus status = WorkTreeStatus.of(githookDir.repository());
        return files(plan).stream().noneMatch(path -> status.of(path).isEdited());
    }

    void checkInCheckout(Plan plan) throws IOException {
        Project project = plan.project();
        try (JobContext context = JobContext.open(githookDir, console, List.of(), "");
                IsolatedCheckout checkout = new IsolatedCheckout(context, Revision.INDEX)) {
            if (!Files.exists(checkout.root().resolve(project.pom()))) {
                return;
            }
            console.info("checking the hook configuration of the staged " + Printable.line(project.pom()));
            checkout.copyIn(unseenByGit(plan, checkout.root()));
            MavenInstall.Result result =
                    new MavenInstall(context, project, checkout.root(), project.pom()).checkConfiguration();
            refuseIfInvalid(result);
            if (result.status() == MavenInstall.Status.FAILED) {
                console.warn("that check could not run: " + Printable.line(Printable.clip(result.reason(), 400)));
            }
        }
    }

    static void refuseIfInvalid(MavenInstall.Result result) {
        if (result.status() == MavenInstall.Status.INVALID_CONFIGURATION) {
            throw new UserError("the staged hook configuration has an error, which would fail everybody's build:\n  "
                    + Printable.line(result.reason()) + "\nCorrect it, stage the correction, and commit again");
        }
    }

    /** A checkout lacks a script that is ignored or in a submodule. That is no error of this commit. */
    private List<String> unseenByGit(Plan plan, Path checkout) {
        WorkTreeStatus status = WorkTreeStatus.of(githookDir.repository());
        return files(plan).stream()
                .filter(path -> !status.entries().containsKey(path) && !Files.exists(checkout.resolve(path)))
                .toList();
    }

    /** The plan's sources and the scripts of its jobs, relative to the top of the work tree. */
    private List<String> files(Plan plan) {
        Path top = githookDir.repository().top();
        List<String> paths = new ArrayList<>();
        plan.project().sources().forEach(source -> paths.add(source.path()));
        for (Job job : plan.jobs()) {
            if (job.action() instanceof ScriptAction script && script.origin() != ScriptAction.Origin.STORE) {
                for (Path file : script.inputs(plan.project(), githookDir)) {
                    if (file.startsWith(top)) {
                        paths.add(Disk.slashed(top.relativize(file)));
                    }
                }
            }
        }
        return paths;
    }
}
