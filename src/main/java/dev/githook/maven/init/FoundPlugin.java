package dev.githook.maven.init;

import dev.githook.builtin.adapter.BuildPlugins;
import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.maven.compare.JobTrial;
import dev.githook.maven.effectivepom.GoalCall;
import dev.githook.maven.effectivepom.Reactor;
import dev.githook.plan.job.BuiltInAction;
import dev.githook.plan.job.Hook;
import dev.githook.setup.NewJob;
import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A formatter or a linter of the build, with the job that it would get.
 *
 * @param calls those of its goal that are not skipped; none if the job could not be set up
 * @param oldCode what the job has made of the committed files, if it was tried on them
 */
record FoundPlugin(
        BuiltInAction action,
        List<GoalCall> calls,
        boolean hasRulesOnlyUnderReporting,
        Optional<JobTrial.NonConformingFiles> oldCode) {
    /** Formatters come in the build's order, since one may undo the work of another. Linters see their result. */
    static final Comparator<FoundPlugin> ORDER_OF_JOBS =
            Comparator.comparing(FoundPlugin::isLinter).thenComparingInt(FoundPlugin::placeInBuild);

    static FoundPlugin of(BuiltInAction action, List<GoalCall> calls, Reactor reactor) {
        BuildPlugin plugin = BuildPlugins.ofJob(action.builtIn().id()).get(0);
        boolean hasReportRules = reactor.reportSettings(plugin).stream()
                .anyMatch(settings -> plugin.parametersForRules().stream()
                        .anyMatch(name -> settings.child(name).isPresent()));
        return new FoundPlugin(
                action, calls, hasReportRules && calls.stream().noneMatch(GoalCall::hasOwnRules), Optional.empty());
    }

    /** Tries the job on the committed files, where that may change what init does or says. */
    FoundPlugin triedIn(JobTrial trial) throws IOException {
        boolean isCheapToTry =
                canLeaveOutOldFindings() && action.reactor().throughMaven().isEmpty();
        if (calls.isEmpty() || whyNoJob().isPresent() || !(isRunByHand() || isCheapToTry)) {
            return this;
        }
        return new FoundPlugin(action, calls, hasRulesOnlyUnderReporting, Optional.of(trial.onCommittedFiles(action)));
    }

    String job() {
        return action.builtIn().id();
    }

    /** A linter that no build runs may be a leftover. Its job would refuse every commit, or apply rules that nobody chose. */
    Optional<String> whyNoJob() {
        if (!isLinter() || !isRunByHand()) {
            return Optional.empty();
        }
        if (hasRulesOnlyUnderReporting) {
            return Optional.of(
                    "your build never runs it, and its rules stand only under <reporting>, where its goal does not"
                            + " look. Move them to the plugin under <build>");
        }
        return otherFailure()
                .map(failure -> "your build never runs it, and a test run has failed: " + failure + ". Fix that");
    }

    boolean needsNewFindingsOnly() {
        return canLeaveOutOldFindings()
                && oldCode.filter(JobTrial.NonConformingFiles::hasFindings).isPresent();
    }

    /** Says how the job runs, and what will get in its way. */
    void tell(Reporter reporter) {
        if (!action.reactor().unavailable().isEmpty()) {
            reporter.warn("found " + job() + ", but its job cannot run until this is fixed: "
                    + action.reactor().unavailable());
            return;
        }
        List<String> reasons = action.reactor().throughMaven();
        boolean isOnPush = NewJob.usualHook(job(), "") == Hook.PRE_PUSH;
        String found = "found " + job() + "; its job runs on the " + (isOnPush ? "pushed" : "staged") + " files ";
        if (reasons.isEmpty()) {
            reporter.info(found + "without Maven");
        } else {
            reporter.info(found + "through Maven for " + Printable.line(String.join("; ", reasons)));
        }
        if (needsNewFindingsOnly()) {
            reporter.info(job() + " has findings in the code as it is now, so its job gets <findings>new</findings>."
                    + " It then reports only what a change adds");
        } else if (isRunByHand() && oldCode.isPresent()) {
            warnOfOldCode(oldCode.get(), reporter);
        }
    }

    /** A plugin that no build runs may never have passed. Its job would then get in the way of nearly every commit. */
    private void warnOfOldCode(JobTrial.NonConformingFiles files, Reporter reporter) {
        Optional<String> failure = otherFailure();
        boolean isMoreThanATenth = files.count() * 10 > files.of();
        if (failure.isPresent()) {
            reporter.warn("your build never runs " + job() + ", and a test run of its job has failed: " + failure.get()
                    + ". Fix that first, or remove <" + job() + "/> from the hook");
        } else if (isMoreThanATenth) {
            String effect = isLinter() ? "be refused" : "change the whole file";
            reporter.warn("your build never runs " + job() + ", and " + files.count() + " of the "
                    + Printable.count(files.of(), "file")
                    + " that were tried do not follow its rules. A commit of one line in such a file will " + effect
                    + ". First run the job on all files (mvn githook:run \"-Dgithook.files=all\") and commit the fixes, or remove <"
                    + job() + "/> from the hook");
        }
    }

    private Optional<String> otherFailure() {
        return oldCode.flatMap(JobTrial.NonConformingFiles::otherFailure)
                .map(text -> Printable.clip(Printable.line(text), 400));
    }

    private boolean canLeaveOutOldFindings() {
        return action.builtIn().fields().contains("findings");
    }

    private boolean isLinter() {
        return BuildPlugins.ofJob(job()).get(0).isLinter();
    }

    private boolean isRunByHand() {
        return !calls.isEmpty() && calls.stream().allMatch(GoalCall::isByHand);
    }

    /** A plugin that no build runs comes last. */
    private int placeInBuild() {
        return calls.stream()
                .flatMapToInt(call -> call.placeInBuild().stream())
                .min()
                .orElse(Integer.MAX_VALUE);
    }
}
