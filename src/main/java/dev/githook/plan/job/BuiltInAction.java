package dev.githook.plan.job;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.base.files.KeyValueSection;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.Project;
import dev.githook.builtin.BuiltIn;
import dev.githook.builtin.BuiltInOptions;
import dev.githook.builtin.adapter.BuildPlugins;
import dev.githook.builtin.buildplugin.ModuleGoal;
import dev.githook.builtin.buildplugin.ReactorSettings;
import dev.githook.builtin.content.BuiltInCheck;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A built-in job.
 *
 * @param parsers the names in the store of the libraries that it needs
 */
public record BuiltInAction(BuiltIn builtIn, List<Setting> fields, ReactorSettings reactor, List<String> parsers)
        implements Action {
    private static final int FILES_FOR_A_THREAD = 100;

    /** The elements that any built-in job may have. */
    static final String[] FIELDS = BuiltIn.ALL.stream()
            .flatMap(builtIn -> builtIn.fields().stream())
            .distinct()
            .toArray(String[]::new);

    /** The fields that a plan may store for a built-in job: those that a POM can set, and one that only code sets. */
    static List<String> fieldsInPlan(BuiltIn builtIn) {
        List<String> names = new ArrayList<>(builtIn.fields());
        names.add(MavenFallback.EACH_MODULE.name());
        return names;
    }

    static Action read(ConfigElement job, JobReader reader) throws IOException {
        ConfigElement use = job.child("use");
        String id = use.value().isEmpty() ? job.name() : use.value();
        BuiltIn builtIn = use.check(() -> BuiltIn.named(id));
        List<Setting> fields = new ArrayList<>();
        for (String field : FIELDS) {
            ConfigElement element = job.child(field);
            if (element.isPresent() && !builtIn.fields().contains(field)) {
                throw element.error("it does not go with " + builtIn.id());
            }
            if (!element.isEmpty()) {
                fields.add(new Setting(field, valueOf(element)));
            }
        }
        job.check(() -> builtIn.requireValid(fields));
        if (builtIn.id().equals("forbid-text")
                && fields.isEmpty()
                && job.child("glob").isEmpty()) {
            throw job.error("give it a <pattern> for the text, or a <glob> for the files that it refuses");
        }
        if (job.child("onChange").value().equals("leave")) {
            throw job.child("onChange").error("for a built-in job, the value must be \"stage\" or \"fail\"");
        }
        List<String> parsers = new ArrayList<>();
        if (builtIn.needsParsers()) {
            for (Path jar : reader.artifacts().parserLibraries()) {
                parsers.add(reader.projectFiles().storeFiles().add(jar));
            }
        }
        ReactorSettings reactor = ReactorSettings.NONE;
        if (builtIn.input() == BuiltIn.Input.PLUGIN) {
            ReactorSettings.Request request = new ReactorSettings.Request(
                    builtIn.id(),
                    job.child("viaMaven").flag(false),
                    job.child("optional").flag(false));
            reactor = reader.plugins().find(request, reader.projectFiles());
        }
        return new BuiltInAction(builtIn, fields, reactor, parsers);
    }

    /** The text of a field. A list of child elements is joined with commas. */
    private static String valueOf(ConfigElement field) {
        if (field.children().isEmpty()) {
            return field.text();
        }
        return String.join(",", field.items());
    }

    static Action load(KeyValueSection section) {
        return new BuiltInAction(
                BuiltIn.named(section.text("use")),
                Setting.parse(section.list("field")),
                ReactorSettings.load(section),
                section.list("parser"));
    }

    @Override
    public JobKind kind() {
        return JobKind.USE;
    }

    @Override
    public String text() {
        return "";
    }

    @Override
    public void store(KeyValueSection section) {
        reactor.store(section.put("use", builtIn.id())
                .put("field", Setting.format(fields))
                .put("parser", parsers));
    }

    public BuiltInCheck check(GithookDirectory githookDir) {
        for (String jar : reactor.stored()) {
            if (new File(jar).isAbsolute() && !new File(jar).exists()) {
                throw new UserError(
                        Printable.line(jar) + " is no longer there. To fetch it again, run: mvn githook:install");
            }
        }
        BuiltInCheck check = builtIn.create().apply(new BuiltInOptions(fields, reactor, githookDir.inStore(parsers)));
        if (builtIn.looksAtEachFileAlone()) {
            return run -> run.inShares(FILES_FOR_A_THREAD, check);
        }
        return check;
    }

    @Override
    public List<Part> parts(List<String> files, Project project, GithookDirectory githookDir) throws IOException {
        Path top = githookDir.repository().top();
        if (!mayStartProgramFor(files, top)) {
            return List.of(new Part(this, files));
        }
        List<ModuleGoal> goals = reactor.goalsFor(files, githookDir.store(), BuildPlugins.ALL);
        if (needsMavenForAll(files, top)) {
            goals.replaceAll(goal -> goal.throughMaven("the files need it this time"));
        }
        List<Part> parts = MavenFallback.parts(goals, this, project);
        boolean hasGoalWithoutMaven =
                goals.stream().anyMatch(goal -> !goal.settings().needsMaven());
        if (parts.isEmpty() || hasGoalWithoutMaven) {
            parts.add(new Part(this, files));
        }
        return parts;
    }

    @Override
    public boolean mayStartProgramFor(List<String> paths, Path top) {
        return reactor.mayNeedMaven() || needsMavenForAll(paths, top);
    }

    private boolean needsMavenForAll(List<String> paths, Path top) {
        boolean hasLink = takesLinks() && paths.stream().anyMatch(path -> Files.isSymbolicLink(top.resolve(path)));
        return hasLink || reactor.awaitsFilesIn(top);
    }

    @Override
    public boolean lacksItsPlugin() {
        return builtIn.input() == BuiltIn.Input.PLUGIN
                && reactor.uses().isEmpty()
                && reactor.unavailable().isEmpty();
    }

    @Override
    public boolean takesLinks() {
        return builtIn.input() == BuiltIn.Input.PLUGIN
                && BuildPlugins.ofJob(builtIn.id()).get(0).checksLinks();
    }

    @Override
    public List<String> defaultGlobs() {
        return builtIn.input() == BuiltIn.Input.PLUGIN ? reactor.globs() : builtIn.defaultGlobs();
    }

    @Override
    public boolean takesFiles() {
        return builtIn.input() != BuiltIn.Input.BRANCH && builtIn.input() != BuiltIn.Input.MESSAGE;
    }

    @Override
    public boolean readsHistory() {
        return builtIn.input() == BuiltIn.Input.HISTORY || guardsEachRemote();
    }

    @Override
    public boolean guardsEachRemote() {
        return builtIn.input() == BuiltIn.Input.PUBLISHED;
    }

    @Override
    public Optional<String> whyNotIn(Hook hook) {
        boolean hasMessage = hook == Hook.PREPARE_COMMIT_MSG || hook == Hook.COMMIT_MSG;
        if (builtIn.input() == BuiltIn.Input.MESSAGE && !hasMessage) {
            return Optional.of("it changes the commit message, so it belongs in <prepare-commit-msg>");
        }
        return Optional.empty();
    }

    /** Warns of fields that only a process can use. A goal that runs through Maven is a process, so it gets no warning. */
    @Override
    public List<String> warnings(Job job) {
        List<String> reasons = new ArrayList<>();
        if (!job.get(JobField.ENV).isEmpty() && builtIn.input() != BuiltIn.Input.PLUGIN) {
            reasons.add("<env> has no effect, because it starts no program");
        }
        if (job.get(JobField.INTERACTIVE) && reactor.throughMaven().isEmpty()) {
            reasons.add("<interactive> has no effect, because it asks no questions");
        }
        if (job.get(JobField.ON_FAILURE) == Job.OnFailure.RETRY
                && reactor.throughMaven().isEmpty()) {
            reasons.add("<onFailure>retry</onFailure> has no effect, because it never fails for having fixed a file");
        }

        return reasons;
    }

    @Override
    public Optional<String> reasonToSkip(Project project, GithookDirectory githookDir) {
        if (reactor.unavailable().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                "it could not be set up (" + reactor.unavailable() + "). Fix that, then run: mvn githook:install");
    }

    @Override
    public Optional<String> problem(GithookDirectory githookDir) {
        if (!reactor.unavailable().isEmpty()) {
            return Optional.of(builtIn.id() + " is not set up");
        }
        return jars().stream()
                .filter(jar -> !Files.exists(jar))
                .findFirst()
                .map(jar -> builtIn.id() + " needs " + Printable.line(jar.toString()) + ", which is no longer there");
    }

    @Override
    public boolean speaksThroughFindings() {
        return true;
    }

    @Override
    public boolean mayUseJGit() {
        return false;
    }

    @Override
    public List<String> storedNames() {
        return Stream.concat(parsers.stream(), reactor.stored().stream()).toList();
    }

    @Override
    public List<Path> inputs(Project project, GithookDirectory githookDir) {
        return jars();
    }

    @Override
    public boolean isRepeatable() {
        return reactor.unavailable().isEmpty();
    }

    private List<Path> jars() {
        return reactor.stored().stream().map(Path::of).filter(Path::isAbsolute).toList();
    }
}
