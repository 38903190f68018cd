package dev.githook.builtin.content;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/**
 * A file's text in a form that gives back the same bytes. It is decoded if a byte-order mark of UTF-16 or UTF-32 or
 * git's attributes name its encoding. In any other file each byte is one character, which keeps spaces and line ends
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
        String start = new String(bytes, 0, Math.min(SNIFFED, bytes.length), ISO_8859_1);
        String marked = start.startsWith("\377\376\0\0")
                ? "UTF-32LE"
                : start.startsWith("\0\0\376\377")
                        ? "UTF-32BE"
                        : start.startsWith("\377\376") ? "UTF-16LE" : start.startsWith("\376\377") ? "UTF-16BE" : "";
        if (!marked.isEmpty()) {
            return decoded(bytes, marked, marked.startsWith("UTF-32") ? 4 : 2);
        }
        String mark = start.startsWith("\357\273\277") ? start.substring(0, 3) : "";
        Optional<TextFile> declared =
                encoding.isEmpty() || !mark.isEmpty() ? Optional.empty() : decoded(bytes, encoding, 0);
        if (declared.isPresent() || !isPlainText(start)) {
            return declared;
        }
        String whole = bytes.length > SNIFFED ? new String(bytes, ISO_8859_1) : start;
        return whole.indexOf(0, SNIFFED) >= 0
                ? Optional.empty()
                : Optional.of(new TextFile(ISO_8859_1, mark, whole.substring(mark.length())));
    }

    /** Whether a file is text in an encoding that extends ASCII, which is what tools such as sed can work on. */
    public static boolean isPlainText(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return isPlainText(new String(in.readNBytes(SNIFFED), ISO_8859_1));
        }
    }

    private static boolean isPlainText(String start) {
        return !isBinary(start) && start.indexOf(0) < 0 && !start.startsWith("%PDF-");
    }

    private static Optional<TextFile> decoded(byte[] bytes, String encoding, int markLength) {
        try {
            Charset charset = Charset.forName(encoding);
            String text = new String(bytes, markLength, bytes.length - markLength, charset);
            TextFile file = new TextFile(charset, markLength > 0 ? "\ufeff" : "", text);
            return charset.canEncode() && Arrays.equals(file.bytes(text), bytes) && !isBinary(text)
                    ? Optional.of(file)
                    : Optional.empty();
        } catch (IllegalArgumentException unknownToJava) {
            return Optional.empty();
        }
    }

    /** This file with other text. */
    public byte[] bytes(String other) {
        return (mark + other).getBytes(charset);
    }

    /** Text has no control characters but bell, backspace, tab, the line and page breaks, and escape. */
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
