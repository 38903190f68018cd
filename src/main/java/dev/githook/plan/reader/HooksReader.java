package dev.githook.plan.reader;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.SharedElement;
import dev.githook.base.files.Disk;
import dev.githook.base.project.ProjectFiles;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.HookInput;
import dev.githook.plan.job.Job;
import dev.githook.plan.job.JobField;
import dev.githook.plan.job.JobReader;
import dev.githook.plan.job.ScriptAction;
import dev.githook.text.EnumNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads {@code <hooks>} and {@code <hooksDirectory>}. */
record HooksReader(
        ConfigElement configuration, List<ConfigElement> inherited, JobReader jobReader, ProjectFiles projectFiles) {
    private static final String SKIP = "skip";
    private static final String PARALLEL = "parallel";

    /** The jobs of the wanted hooks. */
    List<Job> jobs(Predicate<Hook> wanted) throws IOException {
        List<Job> jobs = new ArrayList<>();
        for (ConfigElement element :
                SharedElement.HOOKS.in(configuration).requireNoText().namedChildren()) {
            Hook hook = element.check(() -> Hook.named(element.name()));
            if (wanted.test(hook)
                    && !element.allowingAttributes("parallel").child(SKIP).flag(false)) {
                jobs.addAll(jobsOf(hook, element));
            }
        }
        jobs.addAll(fromDirectory(SharedElement.HOOKS_DIRECTORY.in(configuration), wanted));
        for (Hook hook : Hook.values()) {
            if (hook.input() == HookInput.PROTOCOL
                    && jobs.stream().filter(job -> job.hook() == hook).count() > 1) {
                throw configuration
                        .child("hooks")
                        .child(hook.id())
                        .error("git exchanges messages with this hook, so it can have only one job");
            }
        }
        return jobs;
    }

    List<Hook> parallel() {
        return SharedElement.HOOKS.in(configuration).children().stream()
                .filter(HooksReader::isParallel)
                .map(element -> Hook.named(element.name()))
                .toList();
    }

    private static boolean isParallel(ConfigElement hook) {
        if (hook.flag(hook.attribute(PARALLEL).orElse("false"))) {
            return true;
        }
        ConfigElement child = hook.child(PARALLEL);
        return isSwitch(child) && child.flag(false);
    }

    /** {@code <parallel>true</parallel>} means the attribute, not a job that runs the command "true". */
    private static boolean isSwitch(ConfigElement child) {
        return child.name().equals(PARALLEL) && child.text().matches("true|false");
    }

    private List<Job> jobsOf(Hook hook, ConfigElement element) throws IOException {
        List<Job> jobs = new ArrayList<>();
        if (!element.text().isEmpty()) {
            jobs.add(jobReader.ofText(hook, element));
        }
        // Maven's merging moves a job that the project adjusts, which could put a check before its formatter.
        List<String> order = Stream.concat(inherited.stream(), Stream.of(configuration))
                .flatMap(level -> level.child("hooks").child(hook.id()).children().stream())
                .map(ConfigElement::name)
                .toList();
        List<ConfigElement> children = new ArrayList<>(element.namedChildren());
        children.sort(Comparator.comparingInt(child -> order.indexOf(child.name())));
        for (ConfigElement child : children) {
            if (!child.name().equals(hook.id())
                    && EnumNames.find(Hook.values(), child.name()).isPresent()) {
                projectFiles
                        .notes()
                        .add("<" + child.name() + "> is inside <" + hook.id() + ">, so it runs as a " + hook.id()
                                + " job; to make it a hook, move it into <hooks>");
            }
            if (!child.name().equals(SKIP) && !isSwitch(child)) {
                jobReader.read(hook, child).ifPresent(jobs::add);
            }
        }
        return jobs;
    }

    private List<Job> fromDirectory(ConfigElement element, Predicate<Hook> wanted) throws IOException {
        List<Job> jobs = new ArrayList<>();
        if (element.value().isEmpty()) {
            return jobs;
        }
        Path directory = projectFiles.directory().resolve(element.value()).normalize();
        List<Path> leftOut = List.of();
        if (!Files.isDirectory(directory)) {
            leftOut = projectFiles.outsideSparseCheckout(directory);
            if (leftOut.isEmpty()) {
                throw element.error(directory + " is not a directory (the path is relative to pom.xml)");
            }
        }
        for (Hook hook : Hook.values()) {
            Path file = directory.resolve(hook.id());
            if (!Files.isRegularFile(file) && !leftOut.contains(file)) {
                projectFiles.watch(file);
            } else if (wanted.test(hook)) {
                // The job is named after the directory: "husky" for ".husky".
                String id = Disk.name(directory).replaceAll("^\\.|[^\\w.-]", "");
                ScriptAction script = ScriptAction.of(file, ScriptAction.Origin.HOOKS_DIRECTORY, "", jobReader);
                Job job = Job.of(hook, id.isEmpty() ? hook.id() : id, script);
                if (script.isHookOfHusky()) {
                    job = job.with(
                            JobField.DIRECTORY,
                            Disk.slashed(projectFiles.directory().relativize(projectFiles.top())));
                }
                jobs.add(job);
            }
        }
        return jobs;
    }
}
