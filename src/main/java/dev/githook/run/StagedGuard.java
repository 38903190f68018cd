package dev.githook.run;

import dev.githook.files.Lock;
import dev.githook.plan.Job;
import dev.githook.run.job.Guard;
import dev.githook.run.job.Scheduler.Outcome;
import dev.githook.run.job.Task;
import dev.githook.run.staged.Index;
import dev.githook.run.staged.StagedRun;
import dev.githook.text.UserError;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Guards the jobs of a commit: they see what is staged, and their fixes are staged in turn. */
record StagedGuard(StagedRun run, boolean stagesFixes) implements Guard {
    /** Runs the jobs with the unstaged edits out of sight, and brings those back whatever happens. */
    boolean around(List<Task> tasks, List<Index.Entry> staged, Lock.Work<Outcome> jobs) throws IOException {
        Set<String> given = new HashSet<>();
        boolean readsAnyFile = false;
        for (Task task : tasks) {
            given.addAll(task.files());
            readsAnyFile |= !task.job().takesFiles();
        }
        List<Index.Entry> visible = new ArrayList<>();
        for (Index.Entry entry : staged) {
            if (readsAnyFile || given.contains(entry.path())) {
                visible.add(entry);
            }
        }
        Outcome outcome = Outcome.FAILED;
        run.requireNoJournal();
        try {
            run.begin(visible, given);
            Outcome ofJobs = jobs.run();
            if (ofJobs == Outcome.PASSED && run.fixesUndidEverything()) {
                throw new UserError(
                        "the jobs' fixes undo all that you staged, so there is nothing left to commit. Your files are as they were");
            }
            outcome = ofJobs;
        } finally {
            switch (outcome) {
                case PASSED -> run.finish();
                case CHANGED_FILES -> run.finishUnstaged();
                case FAILED -> run.undo();
            }
        }
        return outcome == Outcome.PASSED;
    }

    @Override
    public void before(Task task) throws IOException {
        run.before(task.id(), task.files());
    }

    @Override
    public List<String> after(Task task) throws IOException {
        return run.after(task.id(), task.files(), task.job().onChange() == Job.OnChange.STAGE);
    }

    @Override
    public boolean accept(Task task, List<String> changed) throws IOException {
        boolean stages = stagesFixes && task.job().onChange() == Job.OnChange.STAGE;
        if (stages) {
            run.stage(task.id(), changed);
        }
        return stages;
    }
}
