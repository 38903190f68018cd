package dev.githook.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.Optional;

/** Decodes files as editors save them. */
public final class Encoding {
    private Encoding() {}

    /** The encoding that a byte-order mark at the start announces. */
    public static Optional<Charset> marked(byte[] bytes) {
        return ByteOrderMark.of(bytes).map(ByteOrderMark::charset);
    }

    /** The text, if writing it in the same encoding gives these very bytes again. */
    public static Optional<String> exactly(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        boolean isExact = charset.canEncode() && Arrays.equals(text.getBytes(charset), bytes);
        return isExact ? Optional.of(text) : Optional.empty();
    }

    /**
     * The encoding in which to edit a file that does not declare one: that of its mark, or else UTF-8. If the bytes are not
     * valid in it, this is Latin-1, which keeps each of them.
     */
    public static Charset forEditing(byte[] bytes) {
        Charset likely = marked(bytes).orElse(UTF_8);
        return exactly(bytes, likely).isPresent() ? likely : ISO_8859_1;
    }

    /** The text without its byte-order mark. Bytes that do not decode become U+FFFD. */
    public static String decode(byte[] bytes, Charset unmarked) {
        Optional<ByteOrderMark> mark = ByteOrderMark.of(bytes);
        if (mark.isEmpty()) {
            return new String(bytes, unmarked);
        }
        // Git appends a lone LF to a UTF-16 message. That is half a character, and is left out.
        int end = bytes.length - bytes.length % mark.get().unitLength();
        return new String(
                bytes,
                mark.get().length(),
                end - mark.get().length(),
                mark.get().charset());
    }

    /** The number of the first line that is not valid in the marked encoding, or else in UTF-8. It is 0 if all are. */
    public static int firstUndecodedLine(byte[] bytes) {
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        CoderResult result = marked(bytes).orElse(UTF_8).newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true);
        if (!result.isError()) {
            return 0;
        }
        return (int) decoded.flip().chars().filter(c -> c == '\n').count() + 1;
    }
}
