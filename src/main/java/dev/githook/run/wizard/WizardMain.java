package dev.githook.run.wizard;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.files.Disk;
import dev.githook.base.git.Commit;
import dev.githook.base.git.Git;
import dev.githook.base.git.GitConfig;
import dev.githook.base.git.Log;
import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.shell.Console;
import dev.githook.base.shell.Exit;
import dev.githook.base.shell.SavedVariables;
import dev.githook.message.Linter;
import dev.githook.message.Policy;
import dev.githook.message.Preset;
import dev.githook.plan.MessageCheck;
import dev.githook.plan.Plan;
import dev.githook.plan.PlanFile;
import dev.githook.plan.WizardSetup;
import dev.githook.plan.WizardSetup.Question;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Where the {@code commit} goal and the {@code prepare-commit-msg} hook enter the wizard. */
public final class WizardMain {
    public static final String ALL = "--all";
    public static final String AMEND = "--amend";

    /** Followed by the message file that git is about to open in the editor. */
    private static final String INTO = "--into";

    private final GithookDirectory githookDir;
    private final Git git;
    private final Plan plan;
    private final List<String> options;
    private final Path savedAnswers;

    private WizardMain(GithookDirectory githookDir, Plan plan, List<String> options) {
        this.githookDir = githookDir;
        this.git = githookDir.repository().git();
        this.plan = plan;
        this.options = options;
        this.savedAnswers = githookDir.own().resolve("wizard-answers");
    }

    /** Takes a plan file, then options. */
    public static void main(String[] args) {
        Console console = new Console(new FileOutputStream(FileDescriptor.err), false, System.getenv());
        Exit.with(console, () -> {
            Repository found = Repository.around(Path.of("").toRealPath(), System.getenv());
            List<String> options = List.of(args).subList(1, args.length);
            // In a hook, git's variables name the index that is being committed.
            Git git = options.contains(INTO) ? new Git(found.top(), System.getenv()) : found.git();
            return new WizardMain(
                            new GithookDirectory(new Repository(git, found.gitDir(), found.commonDir())),
                            PlanFile.read(Path.of(args[0])),
                            options)
                    .run(console);
        });
    }

    private boolean run(Console console) throws IOException {
        List<String> files = changedFiles();
        String message;
        try (Prompts prompts = prompts()) {
            message = ask(prompts, files);
        }
        Charset encoding = GitConfig.read(git).commitEncoding();
        if (!encoding.newEncoder().canEncode(message)) {
            throw new UserError("the message cannot be written in " + encoding
                    + ", which i18n.commitEncoding asks for; your answers are kept");
        }
        byte[] bytes = (message + "\n").getBytes(encoding);
        if (options.contains(INTO)) {
            Path file = Path.of(options.get(1));
            byte[] prepared = Files.readAllBytes(file);
            // Our message goes above the text that git has prepared.
            Files.write(file, bytes);
            Files.write(file, prepared, StandardOpenOption.APPEND);
            return true;
        }
        boolean committed = commit(bytes);
        if (!committed) {
            console.info("git did not commit. Your answers are kept for the next attempt");
            return false;
        }
        Disk.deleteFile(savedAnswers);
        return true;
    }

    private static Prompts prompts() throws IOException {
        return TerminalPrompts.open()
                .orElseGet(() -> new NumberedPrompts(
                        new BufferedReader(new InputStreamReader(System.in, UTF_8)),
                        new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8)));
    }

    private List<String> changedFiles() {
        List<String> files = new ArrayList<>(git.list("diff", "--cached", "--name-only", "-z"));
        if (options.contains(ALL)) {
            files.addAll(git.list("diff", "--name-only", "-z"));
        }
        if (options.contains(AMEND) && githookDir.repository().commit("HEAD").isEmpty()) {
            throw new UserError("there is no commit to amend yet");
        }
        if (files.isEmpty()
                && !options.contains(AMEND)
                && !options.contains(INTO)
                && !githookDir.repository().isMerging()) {
            throw new UserError(
                    options.contains(ALL)
                            ? "no tracked file has changed; stage new files with git add"
                            : "nothing is staged; use git add first, or \"-Dgithook.all\"");
        }
        return files;
    }

    private String ask(Prompts prompts, List<String> files) throws IOException {
        Linter linter = plan.messages()
                .orElse(new MessageCheck(Policy.of(Preset.ANGULAR.rules()), false, List.of()))
                .linter(githookDir.store());
        Policy policy = linter.policy();
        WizardSetup setup = plan.wizard();
        String occasion = (options.contains(AMEND) ? "amending " : "after ")
                + githookDir.repository().commit("HEAD").orElse("nothing");
        MessageComposer composer = new MessageComposer(policy, MessageCheck.signOff(policy, git, false));
        QuestionFlow interview = new QuestionFlow(
                prompts,
                linter,
                composer,
                new Suggestions(policy, plan, files, githookDir.repository().branch()),
                setup,
                answers -> keep(answers, occasion));

        String message = interview.conduct(startingAnswers(prompts, interview, occasion));
        preview(prompts, message);
        // From a hook, git's editor comes next and serves as the confirmation.
        if (!options.contains(INTO) && !setup.skipped().contains(Question.CONFIRM)) {
            boolean confirmed = prompts.confirm(setup.wording(Question.CONFIRM));
            if (!confirmed) {
                throw Menu.cancelled();
            }
        }
        return message;
    }

    /** The saved answers if the user wants to resume them, else those of the amended commit, else suggestions. */
    private Answers startingAnswers(Prompts prompts, QuestionFlow interview, String occasion) throws IOException {
        Optional<Answers> saved = Answers.load(savedAnswers, occasion);
        if (saved.isPresent()) {
            preview(prompts, interview.composer().message(saved.get()));
            boolean resumes = prompts.confirm(interview.setup().wording(Question.RESUME));
            if (resumes) {
                return saved.get();
            }
        }
        if (options.contains(AMEND)) {
            return ofHead(interview.linter().policy());
        }
        return interview.suggested();
    }

    private Answers ofHead(Policy policy) {
        List<Commit> head = new ArrayList<>();
        Log.each(git, List.of("-1", "HEAD"), head::add);
        return Answers.from(policy.parser().parse(head.get(0).message()), policy);
    }

    private void keep(Answers answers, String occasion) {
        try {
            answers.save(savedAnswers, occasion);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void preview(Prompts prompts, String message) {
        prompts.say("\n" + Printable.block(message).indent(4));
    }

    private boolean commit(byte[] message) throws IOException {
        Path file = Files.write(Disk.draftOf(savedAnswers), message);
        try {
            List<String> arguments = new ArrayList<>(List.of("commit", "--cleanup=whitespace", "--file=" + file));
            arguments.addAll(options);
            ProcessBuilder commit = git.command(arguments).inheritIO();
            SavedVariables.restore(commit.environment());
            return commit.start().onExit().join().exitValue() == 0;
        } finally {
            Disk.deleteFile(file);
        }
    }
}
