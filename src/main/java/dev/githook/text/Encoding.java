package dev.githook.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Optional;

/** Decodes files as editors save them. */
public final class Encoding {
    private Encoding() {}

    /** The encoding that a byte-order mark at the start announces. */
    public static Optional<Charset> marked(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(3, bytes.length), ISO_8859_1);
        if (start.equals("\357\273\277")) {
            return Optional.of(UTF_8);
        }
        if (start.startsWith("\377\376")) {
            return Optional.of(UTF_16LE);
        }
        return start.startsWith("\376\377") ? Optional.of(UTF_16BE) : Optional.empty();
    }

    /** The text without its byte-order mark. Bytes that do not decode become U+FFFD. */
    public static String decode(byte[] bytes, Charset unmarked) {
        Optional<Charset> marked = marked(bytes);
        if (marked.isEmpty()) {
            return new String(bytes, unmarked);
        }
        // Git appends a lone LF to UTF-16 text, and half a character is none.
        int length = marked.get().equals(UTF_8) ? bytes.length : bytes.length & ~1;
        return new String(bytes, 0, length, marked.get()).substring(1);
    }

    /** The number of the first line that is not valid in the marked encoding, or else in UTF-8. It is 0 if all are. */
    public static int firstUndecodedLine(byte[] bytes) {
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        if (!marked(bytes)
                .orElse(UTF_8)
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError()) {
            return 0;
        }
        return (int) decoded.flip().chars().filter(c -> c == '\n').count() + 1;
    }
}
