package dev.githook.setup;

import dev.githook.base.data.Data;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the script by which "npm install" points {@code core.hooksPath} elsewhere, and so switches our hooks off. */
public final class NpmInstall {
    /** The scripts of a package.json that npm, pnpm or yarn run on an install. */
    private static final List<String> INSTALL_SCRIPTS =
            List.of("preinstall", "install", "postinstall", "prepublish", "preprepare", "prepare", "postprepare");

    /** The command husky, the script that its manual suggests for CI, or the setting itself. */
    private static final Pattern SETS_HOOKS_PATH = Pattern.compile(
            "(?<![\\w.-])husky(?![\\w-]|\\s+uninstall)|\\.husky/install|(?<!--unset )(?i:core\\.hooksPath) +[^\\s|&;]");

    private NpmInstall() {}

    /** The name of such a script in the directory's package.json. */
    public static Optional<String> scriptThatSetsHooksPath(Path directory) throws IOException {
        ProjectScripts scripts = new ProjectScripts(directory);
        // This runs in every build, and most files need no parser.
        String text = scripts.script("package.json");
        if (INSTALL_SCRIPTS.stream().noneMatch(name -> text.contains('"' + name + '"'))) {
            return Optional.empty();
        }
        Data commands = scripts.manifest().get("scripts");
        for (String name : INSTALL_SCRIPTS) {
            if (SETS_HOOKS_PATH
                    .matcher(scripts.expand(commands.get(name).text()))
                    .find()) {
                return Optional.of(name);
            }
        }
        return Optional.empty();
    }
}
