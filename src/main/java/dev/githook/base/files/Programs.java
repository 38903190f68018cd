package dev.githook.base.files;

import dev.githook.text.Lines;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** How this JVM must name a program and its arguments, so that the right one gets them unchanged. */
public record Programs(boolean isWindows) {
    public static final Programs HERE = new Programs(File.separatorChar == '\\');

    /**
     * The absolute path of a program on the search path, or else its bare name. Given a bare name, Windows would start
     * a file of the current directory first, and that may have come with a clone.
     */
    public String find(String name, String searchPath, Path workTree) {
        for (String entry : Lines.split(searchPath, isWindows ? ';' : ':')) {
            File file = new File(isWindows ? entry.replace("\"", "") : entry, isWindows ? name + ".exe" : name);
            if (!entry.isEmpty()
                    && file.isAbsolute()
                    && file.isFile()
                    && file.canExecute()
                    && !(isWindows && isFromClone(file, workTree))) {
                return file.getPath();
            }
        }
        return name;
    }

    /** Like {@link #find(String, String, Path)}, on this process's own search path. */
    public String find(String name) {
        return find(
                name, Objects.toString(System.getenv("PATH"), ""), Path.of("").toAbsolutePath());
    }

    /**
     * On Windows a program gets one command line, and Java neither escapes a double quote in it nor protects the
     * apostrophe and the wildcards from the MSYS runtime. It passes on an argument that is quoted already.
     */
    public String argument(String text) {
        if (!isWindows
                || !text.matches("(?s).*[\"'*?{].*")
                || "false".equals(System.getProperty("jdk.lang.Process.allowAmbiguousCommands"))) {
            return text;
        }
        return '"' + text.replaceAll("(\\\\*)\"", "$1$1\\\\\"").replaceFirst("(\\\\+)$", "$1$1") + '"';
    }

    private static boolean isFromClone(File file, Path workTree) {
        return file.toPath().startsWith(workTree) && Files.exists(workTree.resolve(".git"));
    }
}
