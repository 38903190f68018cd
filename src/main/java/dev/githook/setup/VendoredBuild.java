package dev.githook.setup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.files.FileContent;
import dev.githook.base.pom.Element;
import dev.githook.base.pom.XmlFile;
import dev.githook.base.project.VendoredPlugin;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * The running plugin under a version of its own. Maven never fetches a release version twice, so the version ends with a
 * hash of the jar. A teammate then gets each new build.
 *
 * @param files the jar, the POM and their checksums, each with its name only
 */
public record VendoredBuild(String version, List<FileContent> files) {
    private static final String POM_IN_JAR = "META-INF/maven/dev.githook/githook-maven-plugin/pom.xml";

    /** Maven refuses a plugin whose descriptor has another version than the one that it asked for. */
    private static final Set<String> VERSIONED_ENTRIES = Set.of(
            POM_IN_JAR, "META-INF/maven/plugin.xml", "META-INF/maven/dev.githook/githook-maven-plugin/plugin-help.xml");

    /** A plugin that is vendored already stays as it is. */
    public static VendoredBuild of(Path jar, String runningVersion) throws IOException {
        byte[] content = Files.readAllBytes(jar);
        String version = runningVersion;
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            if (!VendoredPlugin.isVendoredVersion(runningVersion)) {
                version += "-" + hash("SHA-256", content).substring(0, VendoredPlugin.HASH_LENGTH);
                content = jarWithVersion(zip, version);
            }
            List<FileContent> files = new ArrayList<>();
            files.addAll(withChecksum(VendoredPlugin.jarName(version), content));
            files.addAll(withChecksum(VendoredPlugin.pomName(version), entryWithVersion(zip, POM_IN_JAR, version)));
            return new VendoredBuild(version, files);
        }
    }

    /** Without the checksum, Maven 3 warns and Maven 4 fails. */
    private static List<FileContent> withChecksum(String name, byte[] content) {
        return List.of(
                new FileContent(Path.of(name), content),
                new FileContent(Path.of(name + ".sha1"), (hash("SHA-1", content) + "\n").getBytes(UTF_8)));
    }

    private static byte[] jarWithVersion(ZipFile zip, String version) throws IOException {
        ByteArrayOutputStream jar = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(jar)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                ZipEntry copy = new ZipEntry(entry.getName());
                // With the present time, the same build would give another jar each time.
                copy.setTimeLocal(entry.getTimeLocal());
                out.putNextEntry(copy);
                if (VERSIONED_ENTRIES.contains(entry.getName())) {
                    out.write(entryWithVersion(zip, entry.getName(), version));
                } else {
                    zip.getInputStream(entry).transferTo(out);
                }
            }
        }
        return jar.toByteArray();
    }

    private static byte[] entryWithVersion(ZipFile zip, String name, String version) throws IOException {
        XmlFile xml =
                XmlFile.of(Path.of(name), zip.getInputStream(zip.getEntry(name)).readAllBytes());
        Element element = xml.root().find("version").orElseThrow();
        return xml.set(List.of(new XmlFile.Change(element, version))).bytes();
    }

    private static String hash(String algorithm, byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance(algorithm).digest(content));
        } catch (NoSuchAlgorithmException everyJdkHasIt) {
            throw new IllegalStateException(everyJdkHasIt);
        }
    }
}
