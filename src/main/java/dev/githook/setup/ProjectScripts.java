package dev.githook.setup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.base.config.ConfigurationError;
import dev.githook.base.data.Data;
import dev.githook.base.data.DataFile;
import dev.githook.base.files.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The shell text that a project keeps in a directory: in script files, in package.json, and in the settings of husky 4. */
record ProjectScripts(Path directory) {
    static final String HUSKY_4 = "\\.huskyrc(\\.(json|ya?ml|c?js))?|husky\\.config\\.c?js";

    private static final int LONGEST_SCRIPT = 1 << 20;
    private static final Pattern PACKAGE_SCRIPT =
            Pattern.compile("\\b(?:p?npm|yarn|bun)(?: +(?:run|run-script|-\\S+))* +([\\w:.-]+)");

    /** The text, followed by the scripts that it names. */
    String expand(String text) throws IOException {
        List<String> all = new ArrayList<>(List.of(text));
        for (MatchResult word :
                Pattern.compile("[\\w.][\\w./-]*").matcher(text).results().toList()) {
            String path = word.group();
            if (path.contains("mvnw")) {
                continue;
            }
            String content = script(path);
            if (content.startsWith("#!") || path.endsWith(".sh")) {
                all.add(content);
            }
        }
        for (MatchResult call : PACKAGE_SCRIPT.matcher(text).results().toList()) {
            all.add(manifest().get("scripts").get(call.group(1)).text());
        }
        all.removeIf(String::isEmpty);
        return String.join("\n", all);
    }

    /** All that npm or husky may run before a commit. */
    String ofNpmAndHusky() throws IOException {
        List<String> all = new ArrayList<>(List.of(expand(script(".husky/pre-commit"))));
        addTexts(manifest(), all);
        for (Path file : Disk.list(directory)) {
            if (!Disk.name(file).matches(HUSKY_4)) {
                continue;
            }
            try {
                addTexts(DataFile.read(file, Disk.name(file)), all);
            } catch (ConfigurationError hasCode) {
                all.add(script(Disk.name(file)));
            }
        }
        return String.join("\n", all);
    }

    /** Empty if there is no such file. */
    String script(String path) throws IOException {
        Path file = directory.resolve(path);
        return Files.isRegularFile(file) && Files.size(file) < LONGEST_SCRIPT ? Files.readString(file, ISO_8859_1) : "";
    }

    Data manifest() throws IOException {
        Path file = directory.resolve("package.json");
        try {
            return Files.isRegularFile(file) ? DataFile.read(file, Disk.name(file)) : Data.NONE;
        } catch (ConfigurationError npmCannotRunItEither) {
            return Data.NONE;
        }
    }

    private static void addTexts(Data data, List<String> texts) {
        texts.addAll(data.texts());
        data.keys().forEach(key -> addTexts(data.get(key), texts));
    }
}
