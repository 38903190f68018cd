package dev.githook.setup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.files.Disk;
import dev.githook.git.Log;
import dev.githook.git.Repository;
import dev.githook.message.Linter;
import dev.githook.message.Verdict;
import dev.githook.planning.CommitlintFile;
import dev.githook.pom.Markup;
import dev.githook.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a project already has that matters for its hooks.
 *
 * @param plugins the build's plugins, each as {@code groupId:artifactId}
 */
public record ProjectScan(Path directory, Path top, List<String> plugins) {
    private static final int RECENT = 100;
    private static final Pattern HOOK_PLUGIN = Pattern.compile(
            "(?!dev\\.githook:).*:(git-?hooks?|git-build-hook|git-code-format|pre-commit)-maven-plugin");

    /** What goes into a new plugin block. */
    public List<Markup> configuration() {
        return husky().map(path -> Markup.text("hooksDirectory", path)).stream().toList();
    }

    /** What the user may want to do next. */
    public List<String> advice() throws IOException {
        List<String> advice = new ArrayList<>();
        CommitlintFile.NAMES.stream()
                .filter(name -> Files.exists(directory.resolve(name)))
                .findFirst()
                .ifPresent(name -> advice.add("found " + name + ", whose rules apply"));
        husky().ifPresent(path -> advice.add("found " + path + ", whose hooks run as jobs through <hooksDirectory>"
                + path + "</hooksDirectory>. Take husky out of package.json, and commitlint out of those hooks"));
        Path packageJson = directory.resolve("package.json");
        String element = Files.isRegularFile(packageJson) ? Files.readString(packageJson, ISO_8859_1) : "";
        Stream.of("lint-staged", "simple-git-hooks", "yorkie", "ghooks", "lefthook")
                .filter(name -> element.contains('"' + name + '"') || Files.exists(directory.resolve(name + ".yml")))
                .forEach(name -> advice.add("found " + name + "; docs/migration.md shows its settings as jobs"));
        if (plugins.contains("com.diffplug.spotless:spotless-maven-plugin")) {
            advice.add(job("Spotless", "spotless", "*.java", "-q spotless:apply -DspotlessFiles={files:regex}"));
        }
        if (plugins.contains("org.apache.maven.plugins:maven-checkstyle-plugin")) {
            advice.add(job("Checkstyle", "checkstyle", "*.java", "-q checkstyle:check"));
        }
        plugins.stream()
                .filter(HOOK_PLUGIN.asMatchPredicate())
                .forEach(
                        plugin -> advice.add(
                                "found " + plugin
                                        + ", which writes over hooks on every build. Move its hooks into <hooks> (see docs/migration.md) and remove it"));
        return advice;
    }

    /** How many of the latest commits pass the rules. */
    public static String history(Repository repository, Linter linter) {
        List<Verdict> verdicts = new ArrayList<>();
        if (repository.commit("HEAD").isPresent()) {
            Log.each(
                    repository.git(),
                    List.of("-" + RECENT, "HEAD"),
                    commit -> verdicts.add(linter.check(commit.message(), commit.author())));
        }
        long passing = verdicts.stream().filter(verdict -> !verdict.rejects()).count();
        return verdicts.isEmpty()
                ? "there are no commits yet"
                : passing + " of the last " + Printable.count(verdicts.size(), "commit")
                        + " would pass; only new ones are checked";
    }

    private Optional<String> husky() {
        return Stream.of(directory, top)
                .map(base -> base.resolve(".husky"))
                .filter(Files::isDirectory)
                .map(path -> Disk.slashed(directory.relativize(path)))
                .findFirst();
    }

    private static String job(String product, String id, String glob, String maven) {
        Markup job = Markup.of(id, Markup.text("glob", glob), Markup.text("maven", maven))
                .within(List.of("hooks", "pre-commit"));
        return "found " + product + ". To run it on each commit, add to the plugin's <configuration>:\n    "
                + job.render("    ", "  ");
    }
}
