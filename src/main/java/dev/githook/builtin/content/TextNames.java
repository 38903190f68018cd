package dev.githook.builtin.content;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.text.Lines;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;

/** The names of files that people expect to be text: settings, sources and scripts. */
final class TextNames {
    private static final Set<String> EXTENSIONS = Set.copyOf(Lines.split(
            "bash bat cfg cmd cnf conf config css env gradle groovy hcl html http ini java js json jsx kt kts md properties ps1"
                    + " py scala sh sql tf tfvars toml ts tsx txt xml yaml yml",
            ' '));

    private TextNames() {}

    /** What git-crypt has encrypted is binary on purpose. */
    static boolean isMeantToBeText(FileVersion file) throws IOException {
        String name = file.name().toLowerCase(Locale.ROOT);
        boolean hasNameOfText = EXTENSIONS.contains(name.substring(name.lastIndexOf('.') + 1))
                || name.startsWith(".env")
                || name.startsWith("dockerfile");
        return hasNameOfText && !new String(file.bytes(), ISO_8859_1).startsWith("\0GITCRYPT");
    }
}
