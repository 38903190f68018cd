package dev.githook.install;

import dev.githook.base.files.ExpectedFile;
import dev.githook.install.HookScript.Found;
import dev.githook.plan.job.Hook;
import java.nio.file.Path;

/** One file in the hooks directory: what is there now, and whether a plan needs our script there. */
record HookFile(Hook hook, ExpectedFile seen, Found found, boolean wanted, Backups backups) {
    /** What must happen to the file so that it matches the plans. */
    enum Step {
        KEEP,
        WRITE,
        BACK_UP_AND_WRITE,
        REMOVE,
        BACK_UP_AND_REMOVE
    }

    Path file() {
        return seen.path();
    }

    Step step() {
        return switch (found) {
            case NEWER -> Step.KEEP;
            case ABSENT -> wanted ? Step.WRITE : Step.KEEP;
            case CURRENT -> wanted ? Step.KEEP : Step.REMOVE;
            case STALE -> wanted ? Step.WRITE : Step.REMOVE;
            case EDITED -> wanted ? Step.BACK_UP_AND_WRITE : Step.BACK_UP_AND_REMOVE;
            case FOREIGN -> wanted ? Step.BACK_UP_AND_WRITE : Step.KEEP;
        };
    }
}
