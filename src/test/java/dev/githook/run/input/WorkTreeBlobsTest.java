package dev.githook.run.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.git.TreeEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkTreeBlobsTest {

    /** What "git hash-object" prints for the line "hello". */
    private static final String SHA_1 = "ce013625030ba8dba906f756967f9e9ca394464a";

    private static final String SHA_256 = "2cf8d83d9ee29543b34a87727421fdecb7e3f3a183d337639025de576db9ebb4";

    @TempDir
    Path top;

    @ParameterizedTest
    @ValueSource(strings = {SHA_1, SHA_256})
    void onlyAFileWithTheBlobsBytesCounts(String blob) throws IOException {
        Files.writeString(top.resolve("same"), "hello\n");
        Files.writeString(top.resolve("same-length"), "hullo\n");
        Files.writeString(top.resolve("converted"), "hello\r\n");
        Files.writeString(top.resolve("emptied"), "");
        Files.createDirectory(top.resolve("directory"));

        assertThat(read(List.of("same-length", "converted", "emptied", "directory", "gone", "same"), blob))
                .containsExactly("same: hello\n");
    }

    @Test
    void manyFilesKeepTheirOrderAndTheirOwnContent() throws IOException {
        List<String> paths = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 600; i++) {
            paths.add("f" + i);
            Files.writeString(top.resolve("f" + i), i % 7 == 0 ? "hullo\n" : "hello\n");
            if (i % 7 != 0) {
                expected.add("f" + i + ": hello\n");
            }
        }

        assertThat(read(paths, SHA_1)).isEqualTo(expected);
    }

    private List<String> read(List<String> paths, String blob) throws IOException {
        List<String> visited = new ArrayList<>();
        new WorkTreeBlobs(top)
                .each(
                        paths.stream()
                                .map(path -> new TreeEntry(path, "100644", blob))
                                .toList(),
                        (entry, content) -> visited.add(entry.path() + ": " + new String(content, UTF_8)));
        return visited;
    }
}
