package dev.githook.run.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.base.git.TreeEntry;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads blobs from the work tree, which is faster than git unpacks them. A file counts only if it has the blob's id. */
record WorkTreeBlobs(Path top) {

    /** Together, these two limit the memory that is needed. */
    private static final int FILES_IN_A_BATCH = 250;

    private static final int LARGEST = 128 << 10;

    private static final int SHA_1_DIGITS = 40;

    /** Takes the content of an entry's blob. */
    @FunctionalInterface
    interface Visitor {
        void visit(TreeEntry entry, byte[] content) throws IOException;
    }

    /** Visits the entries whose file has exactly the bytes of their blob, unless it is large or empty. */
    void each(List<TreeEntry> entries, Visitor visitor) throws IOException {
        for (int start = 0; start < entries.size(); start += FILES_IN_A_BATCH) {
            List<TreeEntry> batch = entries.subList(start, Math.min(entries.size(), start + FILES_IN_A_BATCH));
            boolean isWorthThreads = batch.size() == FILES_IN_A_BATCH;
            Stream<TreeEntry> stream = isWorthThreads ? batch.parallelStream() : batch.stream();
            List<Optional<byte[]>> contents = stream.map(this::read).toList();
            for (int i = 0; i < batch.size(); i++) {
                if (contents.get(i).isPresent()) {
                    visitor.visit(batch.get(i), contents.get(i).get());
                }
            }
        }
    }

    private Optional<byte[]> read(TreeEntry entry) {
        // java.io needs the fewest system calls. A pipe has no length, so none is opened.
        File file = new File(top.toFile(), entry.path());
        long length = file.length();
        if (length == 0 || length > LARGEST) {
            return Optional.empty();
        }
        byte[] content = new byte[(int) length];
        try (InputStream in = new FileInputStream(file)) {
            MessageDigest id = MessageDigest.getInstance(entry.blob().length() == SHA_1_DIGITS ? "SHA-1" : "SHA-256");
            id.update(("blob " + length + "\0").getBytes(ISO_8859_1));
            int read = in.readNBytes(content, 0, content.length);
            String idOfFile = HexFormat.of().formatHex(id.digest(content));
            boolean isTheBlob = read == length && idOfFile.equals(entry.blob());
            return isTheBlob ? Optional.of(content) : Optional.empty();
        } catch (IOException | NoSuchAlgorithmException leftToGit) {
            return Optional.empty();
        }
    }
}
