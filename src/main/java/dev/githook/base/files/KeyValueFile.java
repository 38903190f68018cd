package dev.githook.base.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The text format of all that the plugin stores: a line with the format version, then {@link KeyValueSection}s. */
public final class KeyValueFile {
    /** The version of every stored format but that of plans. Raise it only together with a migration. */
    public static final int FORMAT = 1;

    private static final String OPENING = "githook format ";
    private static final String END = "[end]";

    /** Something was stored by a later release, and must be left as it is. */
    public static final class NewerFormat extends UserError {
        private static final long serialVersionUID = 1L;

        public NewerFormat(Path file) {
            this(file, List.of());
        }

        /** {@code features} are those that the file needs and this release lacks. */
        public NewerFormat(Path file, List<String> features) {
            super(file + " was written by a newer githook-maven-plugin" + describe(features)
                    + " and is left as it is; build with that version, or uninstall with it first");
        }

        private static String describe(List<String> features) {
            if (features.isEmpty()) {
                return "";
            }
            return " (it needs: " + Printable.line(String.join(", ", features)) + ")";
        }
    }

    private KeyValueFile() {}

    public static String format(List<KeyValueSection> sections) {
        return format(FORMAT, sections);
    }

    public static String format(int version, List<KeyValueSection> sections) {
        StringBuilder out = new StringBuilder(OPENING + version + "\n");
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
        return read(file, FORMAT);
    }

    /** Reads a file of any version up to {@code newestVersion}. */
    public static List<KeyValueSection> read(Path file, int newestVersion) throws IOException {
        List<String> lines = Lines.of(new String(Files.readAllBytes(file), UTF_8));
        if (version(lines, file) > newestVersion) {
            throw new NewerFormat(file);
        }
        if (!lines.get(lines.size() - 1).equals(END)) {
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

    private static int version(List<String> lines, Path file) {
        if (lines.isEmpty() || !lines.get(0).startsWith(OPENING)) {
            throw damaged(file);
        }
        try {
            return Integer.parseInt(lines.get(0).substring(OPENING.length()));
        } catch (NumberFormatException cutOff) {
            throw damaged(file);
        }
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
                c = switch (next) {
                    case 'n' -> '\n';
                    case 'r' -> '\r';
                    default -> next;
                };
            }
            out.append(c);
        }
        return out.toString();
    }
}
