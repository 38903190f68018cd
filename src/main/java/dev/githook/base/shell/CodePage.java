package dev.githook.base.shell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;

/**
 * The ANSI code page of Windows. A JVM's launcher turns each argument into it, with "?" for what does not fit, and many
 * programs print in it. Elsewhere it is UTF-8, which fits all. It is a value, so that tests can ask for another one.
 */
public record CodePage(Charset charset) {
    public static final String REMEDY =
            "Use names that the system's code page has, or switch on \"Beta: Use Unicode UTF-8\""
                    + " under Region, Administrative, Change system locale in Windows' Control Panel";

    public static CodePage current() {
        String name = System.getProperty("sun.jnu.encoding", "UTF-8");
        return new CodePage(
                Platform.current() == Platform.WINDOWS && Charset.isSupported(name) ? Charset.forName(name) : UTF_8);
    }

    /** Whether a JVM gets this argument as it is. */
    public boolean has(String text) {
        return charset.equals(UTF_8) || charset.newEncoder().canEncode(text);
    }

    /** A program's output. Git and sh print UTF-8, so only a line that is not valid as that is read in the code page. */
    public String decode(byte[] output) {
        if (charset.equals(UTF_8)) {
            return new String(output, UTF_8);
        }
        StringBuilder text = new StringBuilder();
        for (String line : new String(output, ISO_8859_1).split("(?<=\n)", -1)) {
            byte[] bytes = line.getBytes(ISO_8859_1);
            String unicode = new String(bytes, UTF_8);
            text.append(Arrays.equals(unicode.getBytes(UTF_8), bytes) ? unicode : new String(bytes, charset));
        }
        return text.toString();
    }

    /**
     * A command for a JVM that does the same as the given one, and that the launcher cannot spoil.
     *
     * @param command {@code java}, options, {@code -cp}, the class path, the main class and its arguments
     * @param directory where it will run
     * @param scratch a directory for a file that must last as long as the JVM
     */
    public List<String> java(List<String> command, Path directory, Path scratch) throws IOException {
        int classPath = command.indexOf("-cp") + 1;
        if (has(String.join(" ", command.subList(1, command.size())))) {
            return command;
        }
        List<String> words = relay(command.subList(0, classPath + 1), directory, scratch);
        command.subList(classPath + 1, command.size()).forEach(word -> words.add(RelayMain.encode(word)));
        return words;
    }

    /**
     * The start of a command for {@link RelayMain}, to which that class's last arguments can be appended.
     *
     * @param start {@code java}, options, {@code -cp} and the class path
     */
    public List<String> relay(List<String> start, Path directory, Path scratch) throws IOException {
        String classPath = start.get(start.size() - 1);
        List<String> words = new ArrayList<>(List.of(start.get(0)));
        List<String> properties = new ArrayList<>(List.of("-Djava.class.path=" + classPath));
        for (String option : start.subList(1, start.size() - 2)) {
            // A class-data archive fits only its own class path, and a crash log may go anywhere.
            if (option.matches("-XX:(SharedArchiveFile|DumpLoadedClassList)=.*")
                    || (option.matches("-XX:\\w+File=.*") && !has(option))) {
                continue;
            }
            if (has(option)) {
                words.add(option);
            } else if (option.startsWith("-D")) {
                properties.add(option);
            } else {
                throw cannotPass(option);
            }
        }
        Path jar = writeJar(Lines.split(classPath, File.pathSeparatorChar), Files.createDirectories(scratch));
        words.addAll(List.of("-cp", reachable(jar, directory), RelayMain.class.getName()));
        properties.forEach(property -> words.add(RelayMain.encode(property)));
        return words;
    }

    public UserError cannotPass(String text) {
        return new UserError("Java cannot be given " + Printable.quoted(text) + ", which the code page "
                + charset.name() + " does not have. " + REMEDY);
    }

    /** A process gets its working directory in Unicode. So a relative path can leave out the part that does not fit. */
    private String reachable(Path file, Path directory) {
        String path = has(file.toString()) || !Objects.equals(file.getRoot(), directory.getRoot())
                ? file.toString()
                : directory.relativize(file).toString();
        if (!has(path)) {
            throw cannotPass(path);
        }
        return path;
    }

    /** It has {@link RelayMain}, and its manifest has the class path as URLs, which are ASCII. */
    private static Path writeJar(List<String> classPath, Path scratch) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        classPath.stream()
                                .map(entry -> new File(entry).toURI().toASCIIString())
                                .collect(Collectors.joining(" ")));
        Path file = scratch.resolve("relay-" + Long.toHexString(System.nanoTime()) + ".jar");
        String name = RelayMain.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest);
                InputStream code = requireNonNull(RelayMain.class.getResourceAsStream("/" + name))) {
            jar.putNextEntry(new ZipEntry(name));
            code.transferTo(jar);
        }
        return file;
    }
}
