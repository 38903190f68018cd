package dev.githook.base.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Tells contents apart by two independent checksums. They guard against accidents, not attackers, and unlike a
 * cryptographic digest they cost a starting JVM nothing.
 */
public final class Fingerprint {
    private final CRC32 first = new CRC32();
    private final CRC32C second = new CRC32C();

    private Fingerprint() {}

    public static String of(String text) {
        return of(text.getBytes(UTF_8));
    }

    public static String of(byte[] content) {
        return new Fingerprint().add(content, content.length).finish();
    }

    public static String of(Path file) throws IOException {
        Fingerprint fingerprint = new Fingerprint();
        byte[] buffer = new byte[1 << 14];
        try (InputStream in = Files.newInputStream(file)) {
            for (int size = in.read(buffer); size >= 0; size = in.read(buffer)) {
                fingerprint.add(buffer, size);
            }
        }
        return fingerprint.finish();
    }

    private Fingerprint add(byte[] bytes, int size) {
        first.update(bytes, 0, size);
        second.update(bytes, 0, size);
        return this;
    }

    private String finish() {
        return HexFormat.of().toHexDigits((first.getValue() << 32) | second.getValue());
    }
}
