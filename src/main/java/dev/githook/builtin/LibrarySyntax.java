package dev.githook.builtin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.builtin.content.BuiltInCheck;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import dev.githook.builtin.content.ParserLibraries;
import dev.githook.builtin.content.TextFile;
import dev.githook.text.Encoding;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Refuses what a parser of the {@code syntax} package refuses. The parser and its library are loaded only now.
 *
 * @param className a function from a text to "line:problem", or to the empty string
 */
record LibrarySyntax(String className, List<String> jars) implements BuiltInCheck {

    private record Problem(int line, String message) {}

    @Override
    public void run(CheckRun run) throws IOException {
        UnaryOperator<String> parser = parser();
        for (FileVersion file : run.readableFiles()) {
            byte[] bytes = bytesAsStored(file);
            String text = Encoding.decode(bytes, UTF_8);
            Optional<Problem> problem = findProblem(file.path(), bytes, text, parser);
            if (problem.isPresent()
                    && !Dialects.isHelmTemplate(
                            file, text, run.context().repository().git())) {
                run.refuse(file, problem.get().line(), problem.get().message());
            }
        }
    }

    /** If a file has a {@code working-tree-encoding}, git stores it as UTF-8. */
    private static byte[] bytesAsStored(FileVersion file) throws IOException {
        if (!file.attributes().encoding().isEmpty()) {
            Optional<TextFile> decoded = file.text();
            if (decoded.isPresent()) {
                return decoded.get().text().getBytes(UTF_8);
            }
        }
        return file.bytes();
    }

    private static Optional<Problem> findProblem(String path, byte[] bytes, String text, UnaryOperator<String> parser) {
        int undecodedLine = Encoding.firstUndecodedLine(bytes);
        if (undecodedLine > 0) {
            return Optional.of(new Problem(undecodedLine, "this line is not UTF-8; save the file as UTF-8"));
        }
        String strictText = Dialects.allowsComments(path) ? Dialects.withoutComments(text) : text;
        String answer = parser.apply(strictText);
        if (answer.isEmpty()) {
            return Optional.empty();
        }
        int colon = answer.indexOf(':');
        return Optional.of(new Problem(Integer.parseInt(answer.substring(0, colon)), answer.substring(colon + 1)));
    }

    @SuppressWarnings("unchecked") // every parser is such a function
    private UnaryOperator<String> parser() {
        return ParserLibraries.create(className, UnaryOperator.class, jars);
    }
}
