package dev.githook.plan.job;

import dev.githook.base.config.Artifacts;
import dev.githook.base.config.ConfigElement;
import dev.githook.base.project.ProjectFiles;
import dev.githook.builtin.BuiltIn;
import dev.githook.builtin.buildplugin.ReactorSettings;
import dev.githook.text.DidYouMean;
import dev.githook.text.EnumNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads one job from the POM.
 *
 * @param server whether the job is for a bare repository
 */
public record JobReader(
        ProjectFiles projectFiles, Artifacts artifacts, ReactorSettings.Finder plugins, boolean server) {
    private static final List<String> KINDS = EnumNames.all(JobKind.values());
    private static final List<String> FIELDS_OF_KINDS = Stream.of(JobKind.values())
            .flatMap(kind -> kind.fields().stream())
            .distinct()
            .toList();

    /** Such as <code>{files:json}</code>. With a "$" before it, it is the shell's variable. */
    private static final String UNKNOWN_FILES_PLACEHOLDER = "(?<!\\$)\\{files:(?!absolute}|csv}|regex})\\w*}";

    /** Every element that a job may have. */
    public static final List<String> FIELDS = Stream.of(
                    KINDS,
                    FIELDS_OF_KINDS,
                    JobField.all().stream().map(JobField::element).toList())
            .flatMap(List::stream)
            .toList();

    /** The job that is the text of a hook's element. */
    public Job ofText(Hook hook, ConfigElement element) {
        return checked(Job.of(hook, hook.id(), RunAction.of(element)), element);
    }

    /** The job, unless it is always skipped. */
    public Optional<Job> read(Hook hook, ConfigElement element) throws IOException {
        requireJob(element);
        ConfigElement skip = element.allowing(FIELDS).allowingAttributes().child("skip");
        if (skip.items().equals(List.of("true"))) {
            return Optional.empty();
        }
        List<JobField.Value<?>> values = new ArrayList<>();
        JobField.all().forEach(field -> values.add(field.read(element, projectFiles)));
        Action action = kindOf(element).read(element, this);

        return Optional.of(checked(new Job(hook, element.name(), action, values), element));
    }

    /** Throws if a field stands directly in the hook, where it would be taken for a job with shell text. */
    private static void requireJob(ConfigElement element) {
        String name = element.name();
        if (element.text().isEmpty() || !FIELDS.contains(name) || name.equals("run")) {
            return;
        }
        // A job with shell text may have the name of a field that only built-in jobs have.
        boolean isFieldOfBuiltIns = name.equals("use") || JobKind.USE.fields().contains(name);
        if (isFieldOfBuiltIns && BuiltIn.find(element.text()).isEmpty()) {
            return;
        }
        if (KINDS.contains(name)) {
            throw element.error("a job needs an id; write <my-job><" + name + ">...</" + name + "></my-job>");
        }
        // These field names are also valid job ids. The element is a job unless its text is a field's value.
        boolean isCommand = Set.of("isolated", "onFailure", "textOnly").contains(name)
                && !element.text().matches("true|false|stop|continue|warn|retry");
        if (!isCommand) {
            throw element.error(
                    "it is a field of a job; wrap the job's fields in an element of their own, such as <check>");
        }
    }

    private static JobKind kindOf(ConfigElement job) {
        List<JobKind> kinds = Stream.of(JobKind.values())
                .filter(kind -> !job.child(kind.id()).value().isEmpty())
                .toList();
        String choice = KINDS.stream().map(kind -> "<" + kind + ">").collect(Collectors.joining(", "));
        if (kinds.isEmpty() && job.text().isEmpty() && BuiltIn.find(job.name()).isPresent()) {
            kinds = List.of(JobKind.USE);
        }
        boolean hasText = !job.text().isEmpty();
        if (kinds.isEmpty() && !hasText) {
            String builtIn = DidYouMean.to(job.name(), BuiltIn.ids())
                    .map(id -> ". Did you mean the built-in <" + id + "/>?")
                    .orElse("");
            throw job.error("the job does nothing; give it one of " + choice + builtIn);
        }
        if (kinds.size() > 1 || (hasText && !kinds.isEmpty())) {
            throw job.error("the job has several commands; it may have either shell text or exactly one of " + choice
                    + "; to replace an inherited job, give it combine.self=\"override\"");
        }
        JobKind kind = kinds.isEmpty() ? JobKind.RUN : kinds.get(0);
        for (String field : FIELDS_OF_KINDS) {
            if (job.child(field).isPresent() && !kind.fields().contains(field)) {
                throw job.child(field).error("it does not go with <" + kind.id() + ">");
            }
        }
        return kind;
    }

    /** Throws if the job is not valid. Otherwise it notes the job's warnings, and whether the plan must list the modules. */
    private Job checked(Job job, ConfigElement element) {
        requireFitsItsHook(job, element);
        requireKnownPlaceholders(job, element);
        job.action().warnings(job).forEach(reason -> projectFiles.notes().add("job " + job.id() + ": " + reason));
        if (Placeholder.MODULES.countIn(job.action().text()) > 0
                || (job.selectsFiles() && projectFiles.hasModulesBeside())) {
            projectFiles.keepModules();
        }
        return job;
    }

    private static void requireFitsItsHook(Job job, ConfigElement element) {
        String hook = job.hook().id();
        if (job.selectsFiles() && !job.hook().hasFiles()) {
            throw element.error(
                    hook
                            + " has no files for <glob>, <exclude> or a placeholder; only pre-commit, pre-push, post-merge and post-checkout have files");
        }
        Optional<String> misplaced = job.action().whyNotIn(job.hook());
        if (misplaced.isPresent()) {
            throw element.error(misplaced.get());
        }
        if (job.get(JobField.ISOLATED) && !job.hook().checksContent()) {
            throw element.child("isolated")
                    .error(
                            hook
                                    + " jobs cannot be isolated; remove the field, which is only for pre-commit, pre-merge-commit and pre-push");
        }
        if (job.hook() != Hook.PRE_PUSH
                && !Collections.disjoint(job.get(JobField.SKIP), List.of(Job.Skip.DELETE, Job.Skip.TAGS))) {
            throw element.child("skip").error("the values \"delete\" and \"tags\" are for pre-push jobs only");
        }
    }

    private static void requireKnownPlaceholders(Job job, ConfigElement element) {
        Matcher unknown =
                Pattern.compile(UNKNOWN_FILES_PLACEHOLDER).matcher(job.action().text());
        if (unknown.find()) {
            List<String> known =
                    Stream.of(Placeholder.values()).map(Placeholder::text).toList();
            throw element.error(EnumNames.unknown("placeholder", unknown.group(), known));
        }
    }
}
