package dev.githook.plan.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.ConfigurationError;
import dev.githook.base.data.Data;
import dev.githook.base.data.DataFile;
import dev.githook.base.files.Disk;
import dev.githook.base.project.ProjectFiles;
import dev.githook.text.Encoding;
import dev.githook.text.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the commitlint configuration: beside the POM, or in a directory above it. */
public final class CommitlintSearch {
    private static final String CONVERSION = "npx commitlint --print-config json > .commitlintrc.json";
    private static final List<String> DATA_NAMES =
            List.of(".commitlintrc", ".commitlintrc.json", ".commitlintrc.yaml", ".commitlintrc.yml");

    /** In one directory, the first of these files that exists counts. */
    private static final List<String> NAMES = allNames();

    private CommitlintSearch() {}

    private static List<String> allNames() {
        List<String> names = new ArrayList<>(DATA_NAMES);
        names.add("package.json");
        for (String stem : List.of(".commitlintrc.", "commitlint.config.")) {
            for (String extension : List.of("js", "cjs", "mjs", "ts", "cts", "mts")) {
                names.add(stem + extension);
            }
        }
        return List.copyOf(names);
    }

    /** The name of the file whose rules apply. It does not know a team's own rules. */
    public static Optional<String> usableIn(ProjectFiles projectFiles) throws IOException {
        return find(ConfigElement.absent(), projectFiles, Optional.empty()).map(CommitlintFile::name);
    }

    /**
     * A fault fails the build if the POM names the file, or if it is a data file beside the POM. Any other file may be
     * meant for Node alone, so a fault in it is a warning.
     */
    static Optional<CommitlintFile> find(
            ConfigElement configFile, ProjectFiles projectFiles, Optional<TeamRules> teamRules) throws IOException {
        if (!configFile.value().isEmpty()) {
            return Optional.of(named(configFile, projectFiles));
        }
        for (Path directory = projectFiles.directory();
                directory != null && directory.startsWith(projectFiles.top());
                directory = directory.getParent()) {
            for (String name : NAMES) {
                Path file = directory.resolve(name);
                if (name.equals("package.json") && !hasCommitlintKey(file)) {
                    continue;
                }
                projectFiles.watch(file);
                if (Files.isRegularFile(file)) {
                    boolean isStrict = DATA_NAMES.contains(name) && directory.equals(projectFiles.directory());
                    if (isStrict) {
                        return Optional.of(read(file, projectFiles));
                    }
                    return readOrWarn(file, projectFiles, teamRules);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean hasCommitlintKey(Path packageJson) throws IOException {
        if (!Files.isRegularFile(packageJson)) {
            return false;
        }
        return Encoding.decode(Files.readAllBytes(packageJson), UTF_8).matches("(?s).*\"commitlint\"\\s*:\\s*\\{.*");
    }

    private static CommitlintFile named(ConfigElement configFile, ProjectFiles projectFiles) throws IOException {
        Path file = projectFiles.directory().resolve(configFile.value());
        projectFiles.watch(file);
        if (!Files.isRegularFile(file)) {
            throw configFile.error(file + " does not exist (the path is relative to pom.xml)");
        }
        try {
            return read(file, projectFiles);
        } catch (ConfigurationError e) {
            if (DataFile.isJavaScript(configFile.value())) {
                throw configFile.error(Reason.of(e) + "; convert it once: " + CONVERSION);
            }
            throw e;
        }
    }

    private static Optional<CommitlintFile> readOrWarn(
            Path file, ProjectFiles projectFiles, Optional<TeamRules> teamRules) throws IOException {
        try {
            CommitlintFile found = read(file, projectFiles);
            // Read every part now and drop the results, so that a fault is a warning here and not an error later.
            found.presets();
            found.options();
            found.addRulesTo(new RuleSet(teamRules.orElseGet(TeamRules::none)));
            return Optional.of(found);
        } catch (ConfigurationError e) {
            projectFiles
                    .notes()
                    .add(Reason.of(e) + ". Its rules do not apply. To use them, fix the file or convert it once: "
                            + CONVERSION);
            return Optional.empty();
        }
    }

    private static CommitlintFile read(Path file, ProjectFiles projectFiles) throws IOException {
        String name = Disk.slashed(projectFiles.directory().relativize(file));
        Data data = DataFile.read(file, name);
        if (file.endsWith("package.json")) {
            data = data.get("commitlint");
        }
        if (data.json() instanceof JsonObject root) {
            return new CommitlintFile(name, root);
        }
        throw new ConfigurationError(name + ": the file must hold a mapping with \"extends\" or \"rules\"");
    }
}
