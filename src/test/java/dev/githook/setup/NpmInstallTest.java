package dev.githook.setup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NpmInstallTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            "prepare": "husky"                                                   # prepare
            "postinstall": "cd .. && npx husky install web/.husky || true"       # postinstall
            "prepare": "node .husky/install.mjs"                                 # prepare
            "prepare": "npm run hooks", "hooks": "husky"                         # prepare
            "preinstall": "git config core.hooksPath .githooks"                  # preinstall
            "prepare": "chmod +x .husky/* && tsc"                                #
            "prepare": "husky uninstall; git config --unset core.hooksPath || :" #
            "prepare": "tsc", "hooks": "husky"                                   #
            "prepare": "husky", [                                                #
            """)
    void onlyAScriptThatAnInstallRunsCounts(String scripts, String expected) throws IOException {
        Files.writeString(
                directory.resolve("package.json"),
                "{\"devDependencies\": {\"husky\": \"9\"}, \"scripts\": {" + scripts + "}}");

        assertThat(NpmInstall.scriptThatSetsHooksPath(directory)).isEqualTo(Optional.ofNullable(expected));
    }
}
