package dev.githook.builtin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.builtin.content.BuiltInCheck;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import dev.githook.builtin.content.TextFile;
import dev.githook.text.Encoding;
import dev.githook.text.UserError;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/**
 * Refuses what a parser of the {@code syntax} package refuses. The parser and its library are loaded only now.
 *
 * @param className a function from a text to "line:problem", or to the empty string
 */
record LibrarySyntax(String className, List<String> jars) implements BuiltInCheck {
    /** The names of the jars tell their content, so the resident JVM can keep them loaded. */
    private static final Map<List<String>, ClassLoader> LOADERS = new ConcurrentHashMap<>();

    @Override
    public void run(CheckRun run) throws IOException {
        UnaryOperator<String> parser = parser(loader());
        for (FileVersion file : run.readableFiles()) {
            // With a working-tree-encoding, git stores UTF-8.
            Optional<TextFile> declared = file.attributes().encoding().isEmpty() ? Optional.empty() : file.text();
            byte[] bytes = declared.isPresent() ? declared.get().text().getBytes(UTF_8) : file.bytes();
            String text = Encoding.decode(bytes, UTF_8);
            int undecoded = Encoding.firstUndecodedLine(bytes);
            String problem = undecoded > 0
                    ? undecoded + ":this line is not UTF-8; save the file as UTF-8"
                    : parser.apply(Dialects.allowsComments(file.path()) ? Dialects.withoutComments(text) : text);
            if (!problem.isEmpty()
                    && !Dialects.isHelmTemplate(
                            file, text, run.context().repository().git())) {
                run.refuse(
                        file,
                        Integer.parseInt(problem.substring(0, problem.indexOf(':'))),
                        problem.substring(problem.indexOf(':') + 1));
            }
        }
    }

    private ClassLoader loader() throws IOException {
        List<URL> urls = new ArrayList<>(List.of(
                LibrarySyntax.class.getProtectionDomain().getCodeSource().getLocation()));
        for (String jar : jars) {
            urls.add(Path.of(jar).toUri().toURL());
        }
        return LOADERS.computeIfAbsent(
                jars, key -> new URLClassLoader(urls.toArray(new URL[0]), ClassLoader.getPlatformClassLoader()));
    }

    @SuppressWarnings("unchecked") // every parser is such a function
    private UnaryOperator<String> parser(ClassLoader loader) {
        try {
            return loader.loadClass("dev.githook.base.syntax." + className)
                    .asSubclass(UnaryOperator.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new UserError("the parser's library is gone; run: mvn githook:install", e);
        }
    }
}
