package dev.githook.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.files.Disk;
import dev.githook.files.Fingerprint;
import dev.githook.git.Git;
import dev.githook.git.GitConfig;
import dev.githook.git.Repository;
import dev.githook.plan.Action;
import dev.githook.plan.Job;
import dev.githook.plan.Plan;
import dev.githook.plan.State;
import dev.githook.shell.Platform;
import dev.githook.text.Lines;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Lets a build see, without starting git, that nothing has changed since the last install: the same inputs, and the
 * same size and time on every file that install looked at. Like the hooks' shortcuts it is one-sided. Where install
 * depends on more than files can show, there is no stamp.
 */
public final class BuildStamp {
    private final Path pom;
    private final String inputs;
    private final List<Path> jars;

    /** {@code inputs} is all that Maven contributes to the plan, and {@code jars} are the plugin's own and its dependencies. */
    public BuildStamp(Path pom, String inputs, List<Path> jars, Map<String, String> environment) {
        StringBuilder all = new StringBuilder(
                pom + inputs + jars + Platform.current().java() + System.getProperty("java.vm.version"));
        for (Map.Entry<String, String> variable : new TreeMap<>(environment).entrySet()) {
            String name = variable.getKey();
            // These decide which repository and which settings git finds.
            if (name.startsWith("GIT_CONFIG")
                    || name.startsWith("GIT_CEILING")
                    || name.endsWith("HOME")
                    || Git.REPOSITORY_VARIABLES.contains(name)) {
                all.append(variable);
            }
        }
        this.pom = pom;
        this.inputs = all.toString();
        this.jars = jars;
    }

    public boolean holds() throws IOException {
        Optional<Path> gitDir = gitDir();
        if (gitDir.isEmpty() || !Files.isReadable(file(gitDir.get()))) {
            return false;
        }
        List<String> lines = Lines.of(new String(Files.readAllBytes(file(gitDir.get())), UTF_8));
        return !lines.isEmpty() && lines.get(0).equals(fingerprint(lines.subList(1, lines.size())));
    }

    /** Call it after an install, under its lock. */
    void renew(State state, Plan plan, GitConfig config) throws IOException {
        Path stamp = file(state.repository().gitDir());
        if (!isSimple(config) || plan.jobs().stream().anyMatch(BuildStamp::hasUnpinnedTool)) {
            Files.deleteIfExists(stamp);
            return;
        }
        Set<Path> files = new LinkedHashSet<>(List.of(
                state.journal(),
                state.failedRefresh(),
                Launcher.script(state),
                state.shared().resolve("shortcuts.sh")));
        for (Path folder : List.of(state.hooks(), state.store(), state.ownPlans(), state.archives())) {
            files.add(folder);
            files.addAll(Disk.list(folder));
        }
        files.add(state.repository().commonDir().resolve("worktrees"));
        files.addAll(jars);
        files.addAll(state.allPlanFiles());
        files.addAll(filesOf(plan, state));
        files.addAll(configFiles(config, state.repository()));
        List<String> paths = files.stream().map(Path::toString).toList();
        Disk.write(stamp, fingerprint(paths) + "\n" + String.join("\n", paths));
    }

    private static boolean isSimple(GitConfig config) {
        return config.find(HooksPath.KEY).isEmpty()
                && config.entries().stream().noneMatch(entry -> entry.key().startsWith("include"));
    }

    private static boolean hasUnpinnedTool(Job job) {
        return job.action() instanceof Action.Tool tool && !tool.isPinned();
    }

    private static List<Path> filesOf(Plan plan, State state) {
        Path top = state.repository().top();
        List<Path> files = new ArrayList<>();
        plan.project().sources().forEach(source -> files.add(top.resolve(source.path())));
        plan.project()
                .modules()
                .forEach(module -> files.add(top.resolve(module.folder()).resolve("pom.xml")));
        for (Job job : plan.jobs()) {
            if (job.action() instanceof Action.Tool tool) {
                tool.classPath().forEach(jar -> files.add(Path.of(jar)));
            } else if (job.action() instanceof Action.Script script) {
                files.add(script.locate(plan.project(), state));
            }
        }
        return files;
    }

    /** Those that git has read, and those that it would read if they came into being. */
    private static List<Path> configFiles(GitConfig config, Repository repository) {
        Map<String, String> environment = repository.git().environment();
        String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
        Stream<String> possible = Stream.of(
                home + "/.gitconfig",
                environment.getOrDefault("XDG_CONFIG_HOME", home + "/.config") + "/git/config",
                environment.getOrDefault("GIT_CONFIG_GLOBAL", ""),
                environment.getOrDefault("GIT_CONFIG_SYSTEM", "/etc/gitconfig"),
                repository.gitDir() + "/config.worktree");
        return Stream.concat(config.entries().stream().map(GitConfig.Entry::origin), possible)
                .filter(name -> !name.isEmpty())
                .distinct()
                .map(repository.top()::resolve)
                .toList();
    }

    private String fingerprint(List<String> paths) throws IOException {
        StringBuilder seen = new StringBuilder(inputs);
        for (String name : paths) {
            // A File, unlike a Path, takes whatever text a damaged stamp holds.
            File file = new File(name);
            seen.append('\n').append(name);
            if (file.exists()) {
                seen.append(file.length())
                        .append(' ')
                        .append(Files.getLastModifiedTime(file.toPath()).to(TimeUnit.NANOSECONDS))
                        .append(file.canExecute());
            }
        }
        return Fingerprint.of(seen.toString());
    }

    private Path file(Path gitDir) {
        return State.in(gitDir).resolve("stamp-" + Fingerprint.of(pom.toString()));
    }

    /** Where git would find its directory in the usual layouts. A wrong guess only finds no stamp. */
    private Optional<Path> gitDir() throws IOException {
        for (Path folder = pom.getParent(); folder != null; folder = folder.getParent()) {
            Path git = folder.resolve(".git");
            if (Files.isRegularFile(git)) {
                return Optional.of(folder.resolve(new String(Files.readAllBytes(git), UTF_8)
                        .replace("gitdir:", "")
                        .strip()));
            }
            if (Files.exists(git)) {
                return Optional.of(git);
            }
        }
        return Optional.empty();
    }
}
