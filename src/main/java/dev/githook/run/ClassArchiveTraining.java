package dev.githook.run;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.base.files.Disk;
import dev.githook.base.git.Git;
import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.Project;
import dev.githook.base.project.StoreFiles;
import dev.githook.base.shell.Console;
import dev.githook.base.shell.Exit;
import dev.githook.base.shell.Platform;
import dev.githook.builtin.BuiltIn;
import dev.githook.builtin.adapter.BuildPlugins;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.builtin.buildplugin.ReactorSettings;
import dev.githook.builtin.buildplugin.Route;
import dev.githook.builtin.buildplugin.Wire;
import dev.githook.message.Policy;
import dev.githook.message.Preset;
import dev.githook.plan.MessageCheck;
import dev.githook.plan.Plan;
import dev.githook.plan.PlanFile;
import dev.githook.plan.WizardSetup;
import dev.githook.plan.job.BuiltInAction;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.Job;
import dev.githook.plan.job.JobField;
import dev.githook.plan.job.RunAction;
import java.io.IOException;
import java.io.OutputStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Goes through a commit in a throw-away repository, so that a class-data archive can keep all that hooks load. */
final class ClassArchiveTraining {
    private static final String LOADED_BY_NAME =
            "dev/githook/(builtin/(buildplugin|adapter|content)/|run/(task|staged)/|base/shell/Jvm|install/(AddPrePushMain|PlanStore))[\\w$]*\\.class";

    private ClassArchiveTraining() {}

    /** Takes a directory to make and fill. */
    public static void main(String[] args) {
        Platform.current().startProcessesDirectly();
        // Naming the entry point loads it, which is all that the archive needs.
        var unused = List.of(HookMain.class, HookCall.class, WarmHook.class);
        Console console = new Console(OutputStream.nullOutputStream(), false, Map.of());
        Exit.with(console, () -> {
            Path top = Files.createDirectories(Path.of(args[0])).toRealPath();
            // Nothing of the user's may run here: no template, filter or hook.
            Git git = new Git(top, System.getenv()).isolated();
            git.text("init", "--quiet", "--template=");
            GithookDirectory githookDir =
                    new GithookDirectory(new Repository(git, top.resolve(".git"), top.resolve(".git")));
            Disk.write(
                    githookDir.ownPlans().resolve(GithookDirectory.planName("pom.xml")),
                    PlanFile.format(plan(githookDir)));
            Files.writeString(top.resolve("A.java"), "a\nb\n");
            Files.writeString(top.resolve("a.xml"), "<a key='c'/> \n");
            git.text("add", "A.java", "a.xml");
            Files.writeString(top.resolve("A.java"), "b\n");
            new HookRun(githookDir, console, Hook.PRE_COMMIT, List.of(), "").passes();
            for (String message :
                    List.of("faet(core): Add retry.\nbody\nCloses #1\n", "fix add \u6d4b\u8bd5\n", "chore: 1.2.3\n")) {
                Files.writeString(top.resolve("message"), message);
                new HookRun(githookDir, console, Hook.COMMIT_MSG, List.of("message"), "").passes();
            }
            openSocket(top);
            loadByName();
            return true;
        });
    }

    /**
     * Loads the classes that the training does not reach. It runs Spotless only up to the start of its JVM, none of its checks
     * has a finding, and it does not enter Java as commit-msg does.
     */
    private static void loadByName() throws IOException {
        try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().matches(LOADED_BY_NAME)) {
                    Class.forName(
                            entry.getName().replace(".class", "").replace('/', '.'),
                            false,
                            ClassLoader.getSystemClassLoader());
                }
            }
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
    }

    /** As a hook does to reach a warm worker. */
    private static void openSocket(Path directory) {
        try (SocketChannel channel = SocketChannel.open(StandardProtocolFamily.UNIX)) {
            Wire.of(Channels.newInputStream(channel), Channels.newOutputStream(channel));
            channel.connect(UnixDomainSocketAddress.of(directory.resolve("none")));
        } catch (IOException | UnsupportedOperationException nobodyListens) {
            // The classes are loaded all the same.
        }
    }

    /** No build plugin is at hand, so this job's JVM only prints its version. */
    private static Job spotless(GithookDirectory githookDir) throws IOException {
        PluginSettings settings = new PluginSettings(
                BuildPlugins.ALL.stream()
                        .filter(plugin -> plugin.id.equals("spotless"))
                        .findFirst()
                        .orElseThrow(),
                List.of("*.java"),
                "",
                Route.DIRECT,
                Optional.empty(),
                ConfigElement.Xml.of("configuration", List.of(ConfigElement.Xml.of("java", ""))),
                List.of(new Setting(PluginSettings.Fact.JVM_OPTION.name(), "-fullversion")),
                List.of(),
                List.of(),
                List.of());
        Disk.write(githookDir.store().resolve("settings"), settings.format());
        ReactorSettings reactor = new ReactorSettings(
                List.of(new ReactorSettings.Use("", "settings", List.of())),
                settings.globs(),
                List.of(),
                List.of(),
                List.of(),
                "",
                "");
        return Job.of(
                        Hook.PRE_COMMIT,
                        "spotless",
                        new BuiltInAction(BuiltIn.named("spotless"), List.of(), reactor, List.of()))
                .with(JobField.ON_FAILURE, Job.OnFailure.WARN);
    }

    private static List<Job> jobs(GithookDirectory githookDir) throws IOException {
        List<Job> jobs = new ArrayList<>();
        for (String id : List.of(
                "trailing-whitespace",
                "end-of-file-fixer",
                "check-merge-conflict",
                "check-added-large-files",
                "secrets",
                "check-xml")) {
            jobs.add(Job.of(
                    Hook.PRE_COMMIT,
                    id,
                    new BuiltInAction(BuiltIn.named(id), List.of(), ReactorSettings.NONE, List.of())));
        }
        jobs.add(spotless(githookDir));
        jobs.add(Job.of(Hook.PRE_COMMIT, "fix", new RunAction("echo c >> {files}")));
        return jobs;
    }

    private static Plan plan(GithookDirectory githookDir) throws IOException {
        StoreFiles storeFiles = new StoreFiles();
        Project.Source pom = new Project.Source(
                "pom.xml",
                storeFiles.add(Files.writeString(githookDir.repository().top().resolve("pom.xml"), "pom")));
        storeFiles.writeTo(githookDir.store());
        return new Plan(
                new Project(
                        "pom.xml",
                        "",
                        List.of(),
                        List.of(pom),
                        Project.OnDrift.WARN,
                        "",
                        List.of(),
                        List.of(),
                        List.of(),
                        0),
                Optional.of(new MessageCheck(Policy.of(Preset.ANGULAR.rules()), false, List.of())),
                jobs(githookDir),
                List.of(),
                List.of(),
                WizardSetup.DEFAULT);
    }
}
