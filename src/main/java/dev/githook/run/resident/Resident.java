package dev.githook.run.resident;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.githook.base.files.Disk;
import dev.githook.base.files.Programs;
import dev.githook.base.git.Git;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.shell.Jvm;
import dev.githook.base.shell.Platform;
import dev.githook.builtin.buildplugin.WarmFiles;
import dev.githook.builtin.content.CheckRun;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The JVM that runs hooks for one work tree, one at a time. Whatever a process cannot change about itself must be the same
 * as in a JVM of the hook's own: the JDK, the jar, the directory, the umask and git. Otherwise it declines, and ends.
 *
 * <p>It stops a hook as a signal stops a cold one: by ending the JVM, whose shutdown waits until the files are back.
 */
public final class Resident {
    /** The script sets this variable when the resident has not answered its greeting. */
    public static final String IS_LATE = "GITHOOK_RESIDENT_IS_LATE";

    private static final int BEAT_MILLIS = 100;

    /** The hooks themselves. */
    public interface Hooks {
        /** Looks at a request without any effect. */
        Decision decide(Request request) throws IOException;
    }

    /** Runs a hook that was accepted. */
    @FunctionalInterface
    public interface Run {
        boolean passes(String input, OutputStream errors);
    }

    /**
     * What to do with a request.
     *
     * @param minutes for how long to stay idle from now on; 0 to end
     * @param run nothing to decline
     */
    public record Decision(int minutes, boolean needsInput, Optional<Run> run) {}

    private final WarmFiles files;
    private final Hooks hooks;
    private final Path top = Path.of("").toAbsolutePath();
    private final File jar = new File(System.getProperty("java.class.path"));
    private final String stamps = stamps();
    private final Slots slots;
    private volatile long idleLimit;
    private volatile long lastUse = System.currentTimeMillis();
    private volatile boolean isTidy = true;
    private volatile @Nullable Slot offered;
    private volatile @Nullable Slot serving;
    private volatile @Nullable Request running;

    private Resident(WarmFiles files, Hooks hooks, int minutes) {
        this.files = files;
        this.hooks = hooks;
        this.slots = new Slots(files);
        this.idleLimit = minutes * 60_000L;
    }

    /** Starts one with the options of this JVM, unless one is running. A failure only leaves the next hook cold. */
    public static void start(GithookDirectory githookDir, String mainClass, int minutes) {
        WarmFiles files = new WarmFiles(githookDir.warm(), WarmFiles.RESIDENT);
        try {
            if (System.getenv().containsKey(IS_LATE)) {
                files.end();
            }
            if (!files.prepareDirectory()) {
                Disk.write(files.obstacle(), "others can open " + files.directory() + "; delete it to try again");
            }
            if (Files.exists(files.obstacle()) || files.process().isPresent()) {
                return;
            }
            Jvm jvm = Jvm.likeThisOne().withLabel(files.option());
            ProcessBuilder java = new ProcessBuilder(
                    jvm.command(mainClass, List.of(files.directory().toString(), Integer.toString(minutes))));
            java.environment().keySet().removeAll(Git.REPOSITORY_VARIABLES);
            java.environment().remove(IS_LATE);
            files.startDetached(java);
        } catch (IOException noRoomOrPermission) {
            // The next hook tries again.
        }
    }

    /** Serves until it is idle or out of date. Takes the arguments that {@link #start} gives the main class. */
    public static void serve(String[] args, Hooks hooks) throws IOException {
        Resident resident =
                new Resident(new WarmFiles(Path.of(args[0]), WarmFiles.RESIDENT), hooks, Integer.parseInt(args[1]));
        try {
            resident.files.serveAlone(resident::serveAll);
        } finally {
            System.exit(0);
        }
    }

    private boolean serveAll() throws IOException {
        slots.deleteAll();
        Disk.write(files.pid(), ProcessHandle.current().pid() + " githook");
        Runtime.getRuntime().addShutdownHook(new Thread(this::withdraw));
        offered = slots.offer();
        Thread watcher = new Thread(this::watch);
        watcher.setDaemon(true);
        watcher.start();
        for (boolean goesOn = true; goesOn; ) {
            try (Slot slot = requireNonNull(offered)) {
                if (slot.awaitGreeting()) {
                    serving = slot;
                    goesOn = answer(slot);
                } else {
                    slot.closeInput();
                    offered = slots.offer();
                }
            } finally {
                lastUse = System.currentTimeMillis();
                isTidy = false;
                serving = null;
            }
        }
        return true;
    }

    /** Returns whether to serve further requests. The next script may come as soon as this one has its answer. */
    private boolean answer(Slot slot) throws IOException {
        slot.say("ready " + ProcessHandle.current().pid());
        Request request = Request.readFrom(slot);
        Decision decision = decide(request);
        idleLimit = decision.minutes() * 60_000L;
        if (decision.run().isEmpty()) {
            slot.closeInput();
            return finish(slot, "declined", decision.minutes() > 0);
        }
        slot.say("accepted");
        if (decision.needsInput()) {
            slot.say("input");
        }
        String input = decision.needsInput() ? new String(slot.read('\0'), ISO_8859_1) : "";
        running = request;
        Thread listener = new Thread(() -> stopWhenClosed(slot, request));
        listener.setDaemon(true);
        listener.start();
        boolean passes = decision.run().get().passes(input, slot.errors());
        running = null;
        // A check that was given up cannot be stopped, except with its JVM.
        return finish(slot, passes ? "passed" : "failed", !CheckRun.isAnyAbandoned());
    }

    private boolean finish(Slot slot, String verdict, boolean goesOn) throws IOException {
        try {
            if (goesOn) {
                offered = slots.offer();
            } else {
                withdraw();
            }
        } finally {
            slot.say(verdict);
        }
        return goesOn;
    }

    private void stopWhenClosed(Slot slot, Request request) {
        try {
            slot.read('\0');
        } catch (IOException closed) {
            // That is what this waits for.
        }
        try {
            slot.closeInput();
        } catch (IOException closedAlready) {
            // Nothing is left to do.
        }
        if (isRunning(request)) {
            System.exit(1);
        }
    }

    @SuppressWarnings("ReferenceEquality") // two requests may say the same
    private boolean isRunning(Request request) {
        return request == running;
    }

    private boolean isLikeThisProcess(Request request) throws IOException {
        String path = request.environment().getOrDefault("PATH", "");
        String java = request.java().equals("java") ? Programs.HERE.find("java", path, top) : request.java();
        return Files.isSameFile(Path.of(java), Path.of(Platform.current().java()))
                && request.jar().equals(jar.getName())
                && request.umask() == Integer.parseInt(System.getenv().getOrDefault("GITHOOK_UMASK", "-1"), 8)
                && Path.of(request.directory()).toRealPath().equals(top)
                && Programs.HERE.find("git", path, top).equals(Git.EXECUTABLE);
    }

    private boolean isCurrent() throws IOException {
        return stamps.equals(stamps()) && files.isPrivate() && Files.exists(files.pid());
    }

    private String stamps() {
        StringBuilder text = new StringBuilder();
        for (File file : List.of(
                jar, new File(Platform.current().java()), new File(System.getProperty("java.home"), "lib/modules"))) {
            text.append(file.length()).append(' ').append(file.lastModified()).append(' ');
        }
        return text.toString();
    }

    /** Looks after the request that is running, and ends the JVM when it is no longer wanted. */
    private void watch() {
        try {
            Slot claimed = null;
            for (long beat = 0; ; beat++) {
                LockSupport.parkNanos((serving == null ? 5L : 1L) * BEAT_MILLIS * 1_000_000);
                Request request = running;
                Slot slot = serving;
                if (request != null && !request.hasItsCaller() && isRunning(request)) {
                    // An IDE that cancels a commit ends git alone.
                    break;
                } else if (slot != null) {
                    if (beat % 5 == 0) {
                        slot.say("alive");
                    }
                } else if (!isCurrent()
                        || (System.currentTimeMillis() - lastUse > idleLimit
                                && !requireNonNull(offered).isClaimed())) {
                    break;
                } else {
                    claimed = tidy(claimed);
                }
            }
        } catch (IOException | RuntimeException | Error gone) {
            // The repository has been deleted, or this JVM is not to be trusted.
        }
        System.exit(1);
    }

    /** Returns the slot if a script has claimed it. One that was claimed at the last look too has lost its script. */
    private @Nullable Slot tidy(@Nullable Slot claimedBefore) throws IOException {
        Slot slot = requireNonNull(offered);
        if (slot.equals(claimedBefore)) {
            slot.wake();
        }
        if (!isTidy && System.currentTimeMillis() - lastUse > 2000) {
            isTidy = true;
            // That gives the memory of a large commit back to the system.
            System.gc();
        }
        return slot.isClaimed() ? slot : null;
    }

    /** From now on, hooks run cold, and the first one starts a new resident. */
    private synchronized void withdraw() {
        try {
            if (files.process().filter(ProcessHandle.current()::equals).isPresent()) {
                slots.deleteAll();
                Disk.deleteFile(files.pid());
            }
        } catch (IOException gone) {
            // A pipe that nobody holds open does no harm.
        }
    }

    /** A decision without a run sends the hook to a JVM of its own. With 0 minutes, this JVM then ends. */
    private Decision decide(Request request) throws IOException {
        if (!isCurrent() || !isLikeThisProcess(request)) {
            return new Decision(0, false, Optional.empty());
        }
        if (!request.isWhole() || !request.hasItsCaller()) {
            return new Decision((int) (idleLimit / 60_000), false, Optional.empty());
        }
        return hooks.decide(request);
    }
}
