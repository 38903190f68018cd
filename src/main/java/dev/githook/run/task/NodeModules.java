package dev.githook.run.task;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises a command that has failed because nobody has run "npm install" in this clone. */
final class NodeModules {
    /** The exit code of sh for a command that it cannot find. */
    private static final int NOT_FOUND = 127;

    private static final Pattern NODE_COMMAND = Pattern.compile("node_modules|\\b(np[mx]|pnpm|yarn)\\b");

    private NodeModules() {}

    static Optional<String> hintFor(Task task, int exitCode) {
        boolean startsNode = NODE_COMMAND.matcher(task.job().action().text()).find();
        boolean isNodeProject = existsAround(task, "package.json");

        boolean lacksProgram = exitCode == NOT_FOUND && (startsNode || isNodeProject);
        boolean lacksAllPackages = startsNode && isNodeProject && !existsAround(task, "node_modules");
        if (lacksProgram || lacksAllPackages) {
            return Optional.of("hint: the job may need a package that is not in node_modules yet. Run: npm install");
        }
        return Optional.empty();
    }

    /** Like Node, this looks in the job's directory and in those above it. */
    private static boolean existsAround(Task task, String name) {
        return Stream.iterate(task.directory(), Objects::nonNull, Path::getParent)
                .takeWhile(directory -> directory.startsWith(task.root()))
                .anyMatch(directory -> Files.exists(directory.resolve(name)));
    }
}
