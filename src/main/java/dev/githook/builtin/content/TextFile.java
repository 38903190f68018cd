package dev.githook.builtin.content;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.text.ByteOrderMark;
import dev.githook.text.Encoding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/**
 * A file's text in a form that gives back the same bytes. It is decoded if it has the byte-order mark of UTF-16
 * or UTF-32, or if git's attributes name its encoding. In any other file each byte is one character, which keeps spaces and line ends
 * right in every encoding that extends ASCII.
 *
 * @param mark the byte-order mark as it stands in the text, or empty
 * @param text what follows the mark
 */
public record TextFile(Charset charset, String mark, String text) {
    /** As far as git looks for a NUL byte. */
    static final int SNIFFED = 8000;

    /** Nothing for a binary file. {@code encoding} is the file's {@code working-tree-encoding}, or empty. */
    static Optional<TextFile> of(byte[] bytes, String encoding) {
        Optional<ByteOrderMark> mark = ByteOrderMark.of(bytes);
        if (mark.isPresent() && mark.get() != ByteOrderMark.UTF_8) {
            return decoded(
                    Arrays.copyOfRange(bytes, mark.get().length(), bytes.length),
                    mark.get().charset(),
                    "\ufeff");
        }
        if (mark.isEmpty() && !encoding.isEmpty()) {
            Optional<TextFile> declared = inDeclaredEncoding(bytes, encoding);
            if (declared.isPresent()) {
                return declared;
            }
        }
        return byteForCharacter(bytes, mark.map(ByteOrderMark::length).orElse(0));
    }

    private static Optional<TextFile> inDeclaredEncoding(byte[] bytes, String encoding) {
        try {
            return decoded(bytes, Charset.forName(encoding), "");
        } catch (IllegalArgumentException unknownToJava) {
            return Optional.empty();
        }
    }

    private static Optional<TextFile> decoded(byte[] bytes, Charset charset, String mark) {
        return Encoding.exactly(bytes, charset)
                .filter(text -> !isBinary(text))
                .map(text -> new TextFile(charset, mark, text));
    }

    private static Optional<TextFile> byteForCharacter(byte[] bytes, int markLength) {
        if (!isPlainText(new String(bytes, 0, Math.min(SNIFFED, bytes.length), ISO_8859_1))) {
            return Optional.empty();
        }
        String whole = new String(bytes, ISO_8859_1);
        boolean hasLaterNul = whole.indexOf('\0', SNIFFED) >= 0;
        if (hasLaterNul) {
            return Optional.empty();
        }
        return Optional.of(new TextFile(ISO_8859_1, whole.substring(0, markLength), whole.substring(markLength)));
    }

    /** Whether a file is text in an encoding that extends ASCII, which is what tools such as sed can work on. */
    public static boolean isPlainText(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return isPlainText(new String(in.readNBytes(SNIFFED), ISO_8859_1));
        }
    }

    private static boolean isPlainText(String start) {
        return !isBinary(start) && start.indexOf('\0') < 0 && !start.startsWith("%PDF-");
    }

    /** This file with other text. */
    public byte[] bytes(String other) {
        return (mark + other).getBytes(charset);
    }

    /** Text has no control characters but bell, backspace, tab, the line and page breaks, and escape. Only the first 1,024
     * characters are looked at. */
    private static boolean isBinary(String text) {
        for (int i = 0; i < Math.min(1024, text.length()); i++) {
            char c = text.charAt(i);
            if (c < 7 || (c > 13 && c < 32 && c != 27) || c == 127) {
                return true;
            }
        }
        return false;
    }
}
