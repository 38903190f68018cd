package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.files.Disk;
import dev.githook.fixture.EveryMaven;
import dev.githook.fixture.InMavenRepo;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import dev.githook.fixture.RealMaven;
import dev.githook.fixture.Repo;
import dev.githook.fixture.Slow;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A teammate's machine has never had the plugin, and no repository that it knows has it. */
@NeedsPosix
class VendorIT extends InMavenRepo {
    private static final String JOBS = Poms.hook(
            "pre-commit", "<check-added-large-files/><secrets/><mixed-line-ending><fix>crlf</fix></mixed-line-ending>");

    private static final String VERSIONS = ".mvn/githook/repository/dev/githook/githook-maven-plugin";

    /** A local repository with all that the tests have, except for this plugin. */
    private Path localRepository(String name) throws IOException {
        Path local = Files.createDirectories(temp.resolve(name));
        for (Path group : Disk.list(RealMaven.REPOSITORY)) {
            if (!Disk.name(group).equals("dev") && !Disk.name(group).startsWith(".")) {
                Files.createSymbolicLink(local.resolve(Disk.name(group)), group);
            }
        }
        return local;
    }

    /** Installs the plugin there, as {@code mvn install} does. Each {@code build} has a jar with another content. */
    private static void installFromSource(Path local, String build) throws IOException {
        String path = "dev/githook/githook-maven-plugin/" + RealMaven.VERSION;
        String name = "githook-maven-plugin-" + RealMaven.VERSION;
        Path directory = Files.createDirectories(local.resolve(path));
        for (String file : List.of(name + ".jar", name + ".pom")) {
            Files.copy(
                    RealMaven.REPOSITORY.resolve(path).resolve(file),
                    directory.resolve(file),
                    StandardCopyOption.REPLACE_EXISTING);
        }
        try (FileSystem jar = FileSystems.newFileSystem(directory.resolve(name + ".jar"))) {
            Files.writeString(jar.getPath("build.txt"), build);
        }
    }

    private static Outcome mvn(Repo in, Path local, String goal) {
        // The tests' usual option would let Maven go on without a checksum.
        return in.run(Stream.of(RealMaven.command(in, "-Dmaven.repo.local=" + local, goal))
                .filter(word -> !word.equals("--lax-checksums") || goal.endsWith(":vendor"))
                .toArray(String[]::new));
    }

    private String vendor(Path local, String build) throws IOException {
        installFromSource(local, build);
        mvn(repo, local, RealMaven.PLUGIN + ":vendor").succeeds().says("git add .mvn/githook pom.xml");
        assertThat(repo.ask("diff", "--cached", "--name-only")).isEmpty();
        assertThat(repo.list(VERSIONS)).singleElement().asString().matches("0\\.1\\.0-[0-9a-f]{12}");
        return repo.list(VERSIONS).get(0);
    }

    private void recordProject() {
        repo.write(".gitignore", "*.jar\nrepository/\ntarget/\n")
                .write(".gitattributes", "* text=auto\n*.jar filter=lfs\n")
                .write("a/pom.xml", Poms.child("a", "demo", ""))
                .write("pom.xml", Poms.project("demo", "<modules><module>a</module></modules>" + Poms.build(JOBS)))
                .record("feat: start");
    }

    private Repo cloneWithCrlf() {
        return repo.git("clone", "-q", "-c", "core.autocrlf=true", ".", "../a clone")
                .in("../a clone");
    }

    @Test
    @Slow
    @EveryMaven
    void aTeammatesFirstBuildInAModuleFindsThePlugin() throws IOException {
        recordProject();
        String version = vendor(localRepository("mine"), "first");
        repo.record("build: vendor the plugin");

        Repo clone = cloneWithCrlf();
        mvn(clone.in("a"), localRepository("theirs"), "initialize").succeeds().omits("Checksum", "checksum");

        clone.commit("bad").fails().says("rejected");
        assertThat(clone.read(".git/hooks/commit-msg")).contains("githook-maven-plugin " + version + " ");
    }

    @Test
    @Slow
    void aTeammateGetsANewerBuildAndCanLeave() throws IOException {
        Path mine = localRepository("mine");
        Path theirs = localRepository("theirs");
        recordProject();
        String first = vendor(mine, "first");
        mvn(repo, mine, "initialize").succeeds();
        repo.git("add", "-A").commit("build: vendor the plugin").succeeds();
        Repo clone = cloneWithCrlf();
        mvn(clone, theirs, "initialize").succeeds();

        String second = vendor(mine, "second");
        repo.record("build: vendor a newer build");
        mvn(clone.git("pull", "-q"), theirs, "initialize").succeeds();
        assertThat(second).isNotEqualTo(first);
        assertThat(clone.read(".git/hooks/commit-msg")).contains("githook-maven-plugin " + second + " ");

        mvn(clone, theirs, "githook:vendor").succeeds().says("is vendored already");
        assertThat(clone.ask("status", "--porcelain")).isEmpty();

        Outcome told = clone.git("rm", "-rq", ".mvn")
                .write("pom.xml", Poms.project("demo", ""))
                .commit("bad", "-a")
                .succeeds();
        clone.sh(told.output().lines().reduce((earlier, last) -> last).orElseThrow())
                .succeeds();
        assertThat(clone.list(".git/hooks")).allMatch(name -> name.endsWith(".sample"));
        assertThat(clone.has(".git/githook")).isFalse();
    }

    @Test
    void itWarnsOfAllThatWouldKeepThePluginFromATeammate() {
        Path settings = RealMaven.settings(repo);
        repo.write(settings.toString(), repo.read(settings.toString()).replace("external:*", "*"))
                .write(".gitignore", ".mvn/\n")
                .write("a/.mvn/jvm.config", "")
                .write("a/pom.xml", Poms.child("a", "demo", ""))
                .write("pom.xml", Poms.project("demo", "<modules><module>a</module></modules>" + Poms.build("")));

        repo.mvn("githook:vendor")
                .succeeds()
                .says("the mirror \"build-others\"", "git add -f .mvn/githook", "a first build that starts in a ");
    }

    @Test
    @Slow
    void anExistingMvnDirectoryFurtherUpIsNotHidden() {
        repo.write(".mvn/jvm.config", "").write("server/pom.xml", Poms.with(""));

        repo.in("server").mvn("githook:vendor").succeeds().says("git add ../.mvn/githook pom.xml");

        assertThat(repo.list("server")).containsExactly("pom.xml");
    }

    @Test
    void anotherFileInTheVendoredDirectoryIsStillChecked() {
        repo.install(Poms.hook("pre-commit", "<check-json/>"));

        repo.stage(VERSIONS + "/0.1.0-0123456789ab/mine.json", "{")
                .commit("feat: a")
                .fails()
                .says("mine.json");
    }
}
