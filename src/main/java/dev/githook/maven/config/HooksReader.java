package dev.githook.maven.config;

import dev.githook.files.Disk;
import dev.githook.plan.Action;
import dev.githook.plan.Hook;
import dev.githook.plan.HookInput;
import dev.githook.plan.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads {@code <hooks>} and {@code <hooksDirectory>}. */
record HooksReader(Node configuration, List<Node> inherited, JobReader jobReader, Site site) {
    private static final String SKIP = "skip";

    /** The jobs of the wanted hooks. */
    List<Job> jobs(Predicate<Hook> wanted) throws IOException {
        List<Job> jobs = new ArrayList<>();
        for (Node node : configuration.child("hooks").requireNoText().namedChildren()) {
            Hook hook = node.check(() -> Hook.named(node.name()));
            if (wanted.test(hook)
                    && !node.allowingAttributes("parallel").child(SKIP).flag(false)) {
                jobs.addAll(jobsOf(hook, node));
            }
        }
        jobs.addAll(fromDirectory(configuration.child("hooksDirectory"), wanted));
        for (Hook hook : Hook.values()) {
            if (hook.input() == HookInput.PROTOCOL
                    && jobs.stream().filter(job -> job.hook() == hook).count() > 1) {
                throw configuration
                        .child("hooks")
                        .child(hook.id())
                        .error("git holds a conversation with this hook, so it can have only one job");
            }
        }
        return jobs;
    }

    List<Hook> parallel() {
        return configuration.child("hooks").children().stream()
                .filter(node -> node.flag(node.attribute("parallel").orElse("false")))
                .map(node -> Hook.named(node.name()))
                .toList();
    }

    private List<Job> jobsOf(Hook hook, Node node) throws IOException {
        List<Job> jobs = new ArrayList<>();
        if (!node.text().isEmpty()) {
            jobs.add(jobReader.ofText(hook, node));
        }
        // Maven's merging moves a job that the project adjusts, which could put a check before its formatter.
        List<String> order = Stream.concat(inherited.stream(), Stream.of(configuration))
                .flatMap(level -> level.child("hooks").child(hook.id()).children().stream())
                .map(Node::name)
                .toList();
        List<Node> children = new ArrayList<>(node.namedChildren());
        children.sort(Comparator.comparingInt(child -> order.indexOf(child.name())));
        for (Node child : children) {
            if (!child.name().equals(SKIP)) {
                jobReader.read(hook, child).ifPresent(jobs::add);
            }
        }
        return jobs;
    }

    private List<Job> fromDirectory(Node node, Predicate<Hook> wanted) throws IOException {
        List<Job> jobs = new ArrayList<>();
        if (node.value().isEmpty()) {
            return jobs;
        }
        Path folder = site.folder().resolve(node.value()).normalize();
        if (!Files.isDirectory(folder)) {
            throw node.error(folder + " is no folder; the path starts at the POM");
        }
        for (Hook hook : Hook.values()) {
            Path file = folder.resolve(hook.id());
            if (!Files.isRegularFile(file)) {
                site.watch(file);
            } else if (wanted.test(hook)) {
                String id = Disk.name(folder).replaceAll("^\\.|[^\\w.-]", "");
                jobs.add(Job.of(
                        hook,
                        id.isEmpty() ? hook.id() : id,
                        jobReader.script(file, Action.Script.Origin.HOOKS_DIRECTORY, "")));
            }
        }
        return jobs;
    }
}
