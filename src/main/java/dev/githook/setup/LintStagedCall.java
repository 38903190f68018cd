package dev.githook.setup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.base.files.Disk;
import dev.githook.base.git.Git;
import dev.githook.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * How a project starts lint-staged. Its configuration says what runs only if there is no other, and if no option
 * changes that.
 *
 * @param top the top directory of the work tree
 * @param config the file with the configuration
 */
record LintStagedCall(Path top, Path config) {

    /** The names of files with nothing but a configuration. */
    static final String CONFIG_NAMES = "\\.lintstagedrc(\\.(json|ya?ml|[cm]?[jt]s))?|lint-staged\\.config\\.[cm]?[jt]s";

    private static final String HARMLESS_OPTION =
            "-|--|-[dpqrv]|--(allow-empty|concurrent|debug|no|no-install|no-stash|quiet|relative|verbose|yes)(=.*)?";
    /** It only looks ahead at the arguments, so a quote that began before one call cannot hide the next. */
    private static final Pattern CALL = Pattern.compile(
            "(?m)^\\s*#.*|(?<![\\w.-])lint-staged(?![\\w.-])(?=((?:[^\\r\\n;&|\"'\\\\]++|\\\\.|\"[^\"\\n]*+\"|'[^'\\n]*+')*+))");

    /** The options of all calls. Throws where it may run something else than this configuration, or would run beside our jobs. */
    List<String> usualOptions(String shown) throws IOException {
        List<String> others = otherConfigurations();
        if (!others.isEmpty()) {
            throw new Untranslatable(shown + ": lint-staged chooses between this and " + Printable.names(others));
        }
        ProjectScripts scripts = new ProjectScripts(Disk.parent(config));
        for (Path file : Disk.list(Disk.parent(config))) {
            if (Disk.name(file).matches("\\.?lefthook.*|\\.pre-commit-config.*")
                    && !callsIn(scripts.script(Disk.name(file))).isEmpty()) {
                throw new Untranslatable(shown + ": " + Disk.name(file) + " starts lint-staged");
            }
        }
        List<String> options = callsIn(scripts.ofNpmAndHusky()).stream()
                .flatMap(call -> ShellWords.split(call).stream())
                .toList();
        for (int i = 0; i < options.size(); i++) {
            boolean namesThisFile = options.get(i).matches("-c|--config")
                    && i + 1 < options.size()
                    && options.get(i + 1).replaceFirst("^\\./", "").equals(Disk.name(config));
            if (options.get(i).startsWith("-") && !options.get(i).matches(HARMLESS_OPTION) && !namesThisFile) {
                throw new Untranslatable(shown + ": lint-staged is started with " + Printable.line(options.get(i)));
            }
        }
        return options;
    }

    /** For each call, the text of its arguments. */
    private static List<String> callsIn(String script) {
        return CALL.matcher(script.replaceAll("\\\\\r?\n", " "))
                .results()
                .map(found -> found.group(1))
                .filter(Objects::nonNull)
                .toList();
    }

    /** The repository's other lint-staged configurations. They matter because each staged file uses the nearest one. */
    private List<String> otherConfigurations() throws IOException {
        List<Path> files = new ArrayList<>(Disk.list(Disk.parent(config)));
        if (Files.exists(top.resolve(".git"))) {
            new Git(top, System.getenv())
                    .detached()
                    .list(
                            "ls-files",
                            "-z",
                            "--",
                            "*package.json",
                            "*package.y*ml",
                            "*lintstagedrc*",
                            "*lint-staged.config.*")
                    .forEach(path -> files.add(top.resolve(path)));
        }
        List<String> others = new ArrayList<>();
        for (Path file : files.stream().distinct().sorted().toList()) {
            if (!file.equals(config) && Files.isRegularFile(file) && isConfiguration(file)) {
                others.add(Disk.slashed(top.relativize(file)));
            }
        }
        return others;
    }

    private static boolean isConfiguration(Path file) throws IOException {
        return Disk.name(file).matches(CONFIG_NAMES)
                || (Disk.name(file).matches("package\\.(json|ya?ml)")
                        && Pattern.compile("(?m)\"lint-staged\"\\s*:\\s*\\{|^lint-staged:")
                                .matcher(Files.readString(file, ISO_8859_1))
                                .find());
    }
}
