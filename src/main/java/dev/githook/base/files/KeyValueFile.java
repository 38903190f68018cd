package dev.githook.base.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.text.Lines;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The text format of all that the plugin stores: a line with the format version, then {@link KeyValueSection}s. */
public final class KeyValueFile {
    /** The version of every stored format. Raise it only together with a migration. */
    public static final int FORMAT = 1;

    private static final String OPENING = "githook format ";
    private static final String END = "[end]";

    /** Something was stored by a later release, and must be left as it is. */
    public static final class NewerFormat extends UserError {
        private static final long serialVersionUID = 1L;

        public NewerFormat(Path file) {
            super(
                    file
                            + " was written by a newer githook-maven-plugin and is left as it is; build with that version, or uninstall with it first");
        }
    }

    private KeyValueFile() {}

    public static String format(List<KeyValueSection> sections) {
        StringBuilder out = new StringBuilder(OPENING + FORMAT + "\n");
        for (KeyValueSection section : sections) {
            out.append('[').append(section.name()).append("]\n");
            for (KeyValueSection.Field field : section.fields) {
                String value =
                        field.value().replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
                out.append(field.key()).append('=').append(value).append('\n');
            }
        }
        return out.append(END).append('\n').toString();
    }

    public static List<KeyValueSection> read(Path file) throws IOException {
        List<String> lines = Lines.of(new String(Files.readAllBytes(file), UTF_8));
        String opening = lines.isEmpty() ? "" : lines.get(0);
        if (opening.startsWith(OPENING) && !opening.equals(OPENING + FORMAT)) {
            throw new NewerFormat(file);
        }
        if (!opening.startsWith(OPENING) || !lines.get(lines.size() - 1).equals(END)) {
            throw damaged(file);
        }
        List<KeyValueSection> sections = new ArrayList<>();
        for (String line : lines.subList(1, lines.size() - 1)) {
            int equals = line.indexOf('=');
            if (line.startsWith("[") && line.endsWith("]")) {
                sections.add(new KeyValueSection(line.substring(1, line.length() - 1)));
            } else if (equals > 0 && !sections.isEmpty()) {
                sections.get(sections.size() - 1)
                        .put(line.substring(0, equals), List.of(unescape(line.substring(equals + 1))));
            } else {
                throw damaged(file);
            }
        }
        return sections;
    }

    public static UserError damaged(Path file) {
        return new UserError(file + " is damaged; move it away and run: mvn githook:install");
    }

    private static String unescape(String value) {
        StringBuilder out = new StringBuilder(value.length());
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c == '\\' && i + 1 < value.length()) {
                char next = value.charAt(++i);
                c = next == 'n' ? '\n' : next == 'r' ? '\r' : next;
            }
            out.append(c);
        }
        return out.toString();
    }
}
