package dev.githook.install;

import dev.githook.files.Disk;
import dev.githook.files.StanzaFile;
import dev.githook.git.Repository;
import dev.githook.install.HookScript.Found;
import dev.githook.install.HookSlot.Step;
import dev.githook.plan.Hook;
import dev.githook.text.Reporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The folder from which git runs hooks. It is surveyed first, and changed by what the survey found. */
final class HookFolder {
    private final Repository repository;
    private final Path folder;
    private final HookScript script;

    HookFolder(Repository repository, Path folder, String version, String former) {
        this.repository = repository;
        this.folder = folder;
        this.script =
                new HookScript(version, Disk.slashed(repository.commonDir().relativize(folder)), former);
    }

    List<HookSlot> survey(Set<Hook> wanted) throws IOException {
        List<Path> listing = Disk.list(folder);
        List<HookSlot> slots = new ArrayList<>();
        for (Hook hook : Hook.values()) {
            Path file = folder.resolve(hook.id());
            Found found = listing.contains(file) || wanted.contains(hook) ? script.inspect(hook, file) : Found.ABSENT;
            slots.add(new HookSlot(hook, file, found, wanted.contains(hook), Backups.of(file, listing)));
        }
        return slots;
    }

    /** Throws unless this version understands every script of ours in the folder. */
    void requireKnownFormat() throws IOException {
        for (HookSlot slot : survey(Set.of())) {
            if (slot.found() == Found.NEWER) {
                throw new StanzaFile.NewerFormat(slot.file());
            }
        }
    }

    /** Leaves exactly the wanted hooks of ours in the folder, and returns the hooks that this changed. */
    List<Hook> match(Set<Hook> wanted, Reporter reporter) throws IOException {
        for (Path file : Disk.list(folder)) {
            if (Disk.name(file).endsWith(Disk.UNFINISHED)) {
                Files.delete(file);
            }
        }
        List<Hook> changed = new ArrayList<>();
        for (HookSlot slot : survey(wanted)) {
            Step step = slot.step();
            if (step == Step.BACK_UP_AND_WRITE || step == Step.BACK_UP_AND_REMOVE) {
                backUp(slot, reporter);
            }
            if (step == Step.WRITE || step == Step.BACK_UP_AND_WRITE) {
                Disk.writeExecutable(slot.file(), script.text(slot.hook()));
            } else if (step != Step.KEEP) {
                restore(slot, reporter);
            }
            if (step != Step.KEEP) {
                changed.add(slot.hook());
            }
        }
        return changed;
    }

    /** Puts back the predecessors of those hooks whose script of ours the user has deleted by hand. */
    void restoreOrphans(Set<Hook> hooks, Reporter reporter) throws IOException {
        for (HookSlot slot : survey(hooks)) {
            if (slot.wanted() && slot.found() == Found.ABSENT) {
                restore(slot, reporter);
            }
        }
    }

    private void backUp(HookSlot slot, Reporter reporter) throws IOException {
        String backup = repository.show(slot.backups().add());
        if (slot.found() == Found.EDITED) {
            reporter.warn(slot.hook().id() + " was edited by hand. The edit is kept as " + backup
                    + " and no longer runs; make it a job in the POM");
        } else {
            reporter.info("the existing " + slot.hook().id() + " hook is kept as " + backup
                    + (Files.isExecutable(slot.file())
                            ? " and still runs"
                            : "; it was not executable, so it does not run"));
        }
    }

    private void restore(HookSlot slot, Reporter reporter) throws IOException {
        Optional<Path> backup = slot.backups().newestForeign();
        if (backup.isPresent()) {
            Files.move(backup.get(), slot.file(), StandardCopyOption.ATOMIC_MOVE);
            reporter.info("restored the earlier " + slot.hook().id() + " hook");
        } else {
            Files.deleteIfExists(slot.file());
        }
    }
}
