package dev.githook.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.Optional;

/** The bytes with which a file can announce its encoding. The mark of UTF-32LE starts like that of UTF-16LE, so it is first. */
public enum ByteOrderMark {
    UTF_32LE("UTF-32LE", "\377\376\0\0", 4),
    UTF_32BE("UTF-32BE", "\0\0\376\377", 4),
    UTF_16LE("UTF-16LE", "\377\376", 2),
    UTF_16BE("UTF-16BE", "\376\377", 2),
    UTF_8("UTF-8", "\357\273\277", 1);

    private static final int LONGEST = 4;

    private final String charsetName;
    private final String asLatin1;
    private final int unitLength;

    ByteOrderMark(String charsetName, String asLatin1, int unitLength) {
        this.charsetName = charsetName;
        this.asLatin1 = asLatin1;
        this.unitLength = unitLength;
    }

    public static Optional<ByteOrderMark> of(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(LONGEST, bytes.length), ISO_8859_1);
        for (ByteOrderMark mark : values()) {
            if (start.startsWith(mark.asLatin1)) {
                return Optional.of(mark);
            }
        }
        return Optional.empty();
    }

    public Charset charset() {
        return Charset.forName(charsetName);
    }

    /** In bytes. */
    public int length() {
        return asLatin1.length();
    }

    /** How many bytes the smallest character takes in the encoding. */
    int unitLength() {
        return unitLength;
    }
}
