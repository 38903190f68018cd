package dev.githook.install;

import dev.githook.files.ExpectedFile;
import dev.githook.install.HookScript.Found;
import dev.githook.job.Hook;
import java.nio.file.Path;

/** One hook's place in the hooks directory: what is there, and whether we want to be. */
record HookFile(Hook hook, ExpectedFile seen, Found found, boolean wanted, Backups backups) {
    /** What brings a slot in line with the plans. */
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
