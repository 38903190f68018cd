package dev.githook.base.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.text.Lines;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Streams commits from one {@code git log}, in constant memory. */
public final class Log {
    /** A message is cut a little beyond the size at which the validator refuses it. */
    private static final int LONGEST_RECORD = (1 << 20) + (1 << 16);

    private Log() {}

    /** Visits the commits that the arguments select, children before their parents. */
    public static void each(Git git, List<String> selection, Consumer<Commit> visitor) {
        List<String> arguments = new ArrayList<>(List.of(
                "-c",
                "log.follow=false",
                "log",
                "-z",
                "--topo-order",
                "--no-show-signature",
                "--no-notes",
                "--no-color",
                "--encoding=UTF-8",
                "--format=%H%n%P%n%an <%ae>%n%cs%n%B"));
        arguments.addAll(selection);
        if (!selection.contains("--")) {
            arguments.add("--");
        }
        // A pushed refs/replace/ entry must not change what is checked. Unflushed output is much faster.
        Git plain = git.with("GIT_NO_REPLACE_OBJECTS", "1").with("GIT_FLUSH", "0");
        plain.stream("", arguments, output -> split(output, visitor));
    }

    private static void split(InputStream output, Consumer<Commit> visitor) throws IOException {
        ByteArrayOutputStream record = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 16];
        for (int size = output.read(buffer); size >= 0; size = output.read(buffer)) {
            int start = 0;
            for (int i = 0; i <= size; i++) {
                if (i == size || buffer[i] == 0) {
                    record.write(buffer, start, Math.min(i - start, LONGEST_RECORD - record.size()));
                    start = i + 1;
                    if (i < size) {
                        visitor.accept(parse(record.toString(UTF_8)));
                        record.reset();
                    }
                }
            }
        }
    }

    private static Commit parse(String record) {
        String[] fields = Arrays.copyOf(record.split("\n", 5), 5);
        return new Commit(
                fields[0],
                Lines.split(fields[1], ' '),
                fields[2],
                Objects.toString(fields[3], ""),
                Objects.toString(fields[4], ""));
    }
}
