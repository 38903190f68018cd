package dev.githook.maven.config;

import dev.githook.files.Disk;
import dev.githook.plan.Action;
import dev.githook.plan.Glob;
import dev.githook.plan.Hook;
import dev.githook.plan.Job;
import dev.githook.plan.Placeholder;
import dev.githook.plan.Setting;
import dev.githook.text.Names;
import dev.githook.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads one job. */
record JobReader(Site site, Artifacts artifacts, boolean server) {
    private static final List<String> KINDS = List.of("run", "script", "maven", "tool");
    static final List<String> FIELDS = List.of(
            "run",
            "script",
            "maven",
            "tool",
            "args",
            "mainClass",
            "jvmArgs",
            "glob",
            "exclude",
            "onChange",
            "skip",
            "branches",
            "directory",
            "env",
            "timeout",
            "hint",
            "interactive");

    /** The job that is the text of a hook's element. */
    Job ofText(Hook hook, Node node) {
        return checked(Job.of(hook, hook.id(), new Action.Run(ShellText.of(node.text()))), node);
    }

    /** The job, unless it is skipped for good. */
    Optional<Job> read(Hook hook, Node node) throws IOException {
        boolean isMisplacedField = FIELDS.contains(node.name())
                && !KINDS.contains(node.name())
                && !node.text().isEmpty();
        if (isMisplacedField) {
            throw node.error(
                    "it is a field of a job; wrap the job's fields in an element of their own, such as <check>");
        }
        if (KINDS.contains(node.name())
                && !node.name().equals("run")
                && !node.text().isEmpty()) {
            throw node.error(
                    "a job needs an id; write <my-job><" + node.name() + ">...</" + node.name() + "></my-job>");
        }
        Node skip = node.allowing(FIELDS).allowingAttributes().child("skip");
        if (skip.items().equals(List.of("true"))) {
            return Optional.empty();
        }
        List<Job.Operation> skipDuring = skip.items().stream()
                .filter(item -> !item.equals("false"))
                .map(item -> skip.check(() -> Names.parse(Job.Operation.values(), item, "value")))
                .toList();
        Job job = new Job(
                hook,
                node.name(),
                action(node),
                new Job.Condition(
                        patterns(node.child("glob")),
                        patterns(node.child("exclude")),
                        patterns(node.child("branches")),
                        skipDuring),
                node.child("onChange").choice(Job.OnChange.values(), Job.OnChange.STAGE),
                directory(node.child("directory")),
                variables(node.child("env")),
                seconds(node.child("timeout")),
                node.child("hint").value().replaceAll("\n[ \t]+", "\n"),
                node.child("interactive").flag(false));
        return Optional.of(checked(job, node));
    }

    /** A script in the repository. A bare repository has no files, so it gets a copy. */
    Action script(Path file, Action.Script.Origin origin, String arguments) throws IOException {
        return server
                ? new Action.Script(site.blobs().add(file), Action.Script.Origin.STORE, arguments)
                : new Action.Script(Disk.slashed(site.folder().relativize(file)), origin, arguments);
    }

    private Job checked(Job job, Node node) {
        if (job.takesFiles() && !job.hook().hasFiles()) {
            throw node.error(
                    job.hook().id()
                            + " has no files for <glob>, <exclude> or a placeholder; pre-commit, pre-push, post-merge and post-checkout have");
        }
        Matcher unknown = Pattern.compile("(?<!\\$)\\{files:(?!csv}|regex})\\w*}")
                .matcher(job.action().text());
        if (unknown.find()) {
            throw node.error(Names.unknown(
                    "placeholder",
                    unknown.group(),
                    Stream.of(Placeholder.values()).map(Placeholder::text).toList()));
        }
        if (Placeholder.MODULES.countIn(job.action().text()) > 0 || (job.takesFiles() && hasModulesBeside())) {
            site.keepModules();
        }
        return job;
    }

    private boolean hasModulesBeside() {
        return !site.folder().equals(site.top())
                && RawPom.read(site.pom()).stream()
                        .flatMap(pom -> pom.modulePoms().stream())
                        .anyMatch(module -> !module.startsWith(site.folder()));
    }

    private Action action(Node node) throws IOException {
        List<String> kinds = KINDS.stream()
                .filter(kind -> !node.child(kind).value().isEmpty())
                .toList();
        if (kinds.size() + (node.text().isEmpty() ? 0 : 1) != 1) {
            throw node.error(
                    kinds.isEmpty()
                            ? "the job does nothing; give it one of <run>, <script>, <maven> and <tool>"
                            : "a job has exactly one of text, <run>, <script>, <maven> and <tool>; to replace an inherited job, give it combine.self=\"override\"");
        }
        String kind = kinds.isEmpty() ? "run" : kinds.get(0);
        for (String field : List.of("args", "mainClass", "jvmArgs")) {
            if (node.child(field).isPresent()
                    && !kind.equals("tool")
                    && !(kind.equals("script") && field.equals("args"))) {
                throw node.child(field).error("it does not go with <" + kind + ">");
            }
        }
        return switch (kind) {
            case "script" ->
                script(node.child("script"), ShellText.words(node.child("args").value()));
            case "maven" -> new Action.Maven(ShellText.words(node.child("maven").value()));
            case "tool" -> ToolReader.read(node, artifacts);
            default ->
                new Action.Run(ShellText.of(
                        kinds.isEmpty() ? node.text() : node.child("run").value()));
        };
    }

    private Action script(Node node, String arguments) throws IOException {
        String name = node.value().replace('\\', '/');
        for (Path base : List.of(site.folder(), site.top())) {
            if (Files.isRegularFile(base.resolve(name))) {
                return script(base.resolve(name).normalize(), Action.Script.Origin.PROJECT, arguments);
            }
        }
        for (Path jar : node.check(artifacts::pluginDependencies)) {
            Optional<byte[]> content = resource(jar, name.replaceFirst("^/", ""));
            if (content.isPresent()) {
                return new Action.Script(
                        site.blobs().add(name.substring(name.lastIndexOf('/') + 1), content.get()),
                        Action.Script.Origin.STORE,
                        arguments);
            }
        }
        throw node.error(Printable.quoted(name)
                + " is no file beside the POM and no resource in the plugin's <dependencies>; arguments go in <args>");
    }

    private static Optional<byte[]> resource(Path jar, String name) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            ZipEntry entry = zip.getEntry(name);
            return entry == null || entry.isDirectory()
                    ? Optional.empty()
                    : Optional.of(zip.getInputStream(entry).readAllBytes());
        }
    }

    private static List<String> patterns(Node node) {
        List<String> patterns = node.items();
        if (patterns.stream().anyMatch(pattern -> pattern.startsWith("!"))) {
            throw node.error("a pattern cannot start with \"!\"; for files, put it in <exclude>");
        }
        node.check(() -> Glob.forPaths(patterns));
        return patterns;
    }

    private String directory(Node node) {
        Path folder = site.folder().resolve(node.value()).normalize();
        if (!folder.startsWith(site.top())) {
            throw node.error(folder + " is outside the repository");
        }
        return Disk.slashed(site.folder().relativize(folder));
    }

    private static List<Setting> variables(Node node) {
        List<Setting> variables = node.settings();
        for (Setting variable : variables) {
            if (!variable.name().matches("[A-Za-z_]\\w*")) {
                throw node.error(
                        Printable.quoted(variable.name()) + " is no name for a variable; use letters, digits and _");
            }
        }
        return variables;
    }

    private static int seconds(Node node) {
        if (!node.value().matches("\\d{0,7}")) {
            throw node.error("write a whole number of seconds, not " + Printable.quoted(node.value()));
        }
        return node.value().isEmpty() ? 0 : Integer.parseInt(node.value());
    }
}
