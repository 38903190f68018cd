package dev.githook.base.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.base.git.SparseCheckout;
import dev.githook.text.Encoding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Whether the POM has changed since the hooks were installed. */
public enum Drift {
    NONE,
    CHANGED,
    /** The POM is gone or no longer names the plugin, as on a branch from before the team used it. */
    PLUGIN_GONE;

    public static Drift of(Project project, GithookDirectory githookDir) throws IOException {
        if (changed(project, githookDir).isEmpty()) {
            return NONE;
        }
        Path pom = githookDir.repository().top().resolve(project.pom());
        if (!Files.isRegularFile(pom)) {
            return PLUGIN_GONE;
        }
        boolean wasNamed = false;
        for (Project.Source source : project.sources()) {
            wasNamed |= namesPlugin(githookDir.store().resolve(source.copy()));
        }
        if (!wasNamed) {
            // The plugin comes from a parent elsewhere, so its absence from these POMs means nothing.
            return CHANGED;
        }
        if (namesPlugin(project, githookDir.repository().top())) {
            return CHANGED;
        }
        // A POM without its end tag is still being edited, and the plugin may come back.
        boolean isComplete = text(pom).contains("</project>");
        return isComplete ? PLUGIN_GONE : CHANGED;
    }

    /** The sources that differ from their copies. */
    public static List<String> changed(Project project, GithookDirectory githookDir) throws IOException {
        List<String> changed = new ArrayList<>();
        for (Project.Source source : project.sources()) {
            Path file = githookDir.repository().top().resolve(source.path());
            if (!isUnchanged(source, file, githookDir) && !isOutsideSparseCheckout(source, file, githookDir)) {
                changed.add(source.path());
            }
        }
        return changed;
    }

    private static boolean isUnchanged(Project.Source source, Path file, GithookDirectory githookDir)
            throws IOException {
        if (source.copy().isEmpty()) {
            // There is no copy because the file did not exist when the hooks were installed.
            return !Files.exists(file);
        }
        Path copy = githookDir.store().resolve(source.copy());
        return Files.isRegularFile(file) && Files.isRegularFile(copy) && Files.mismatch(file, copy) < 0;
    }

    private static boolean isOutsideSparseCheckout(Project.Source source, Path file, GithookDirectory githookDir) {
        if (Files.exists(file)) {
            return false;
        }
        SparseCheckout sparse = new SparseCheckout(githookDir.repository().git());
        return !sparse.leftOut(source.path()).isEmpty();
    }

    /** Whether the POM has a parent, from which it may get a plugin that it does not name. */
    public static boolean mayInherit(Project project, GithookDirectory githookDir) throws IOException {
        Path pom = githookDir.repository().top().resolve(project.pom());
        return Files.isRegularFile(pom) && text(pom).contains("<parent>");
    }

    /** Whether one of the project's POMs, as they are below {@code top}, names the plugin. */
    public static boolean namesPlugin(Project project, Path top) throws IOException {
        for (Project.Source source : project.sources()) {
            if (namesPlugin(top.resolve(source.path()))) {
                return true;
            }
        }
        return false;
    }

    public static boolean namesPlugin(Path file) throws IOException {
        return Files.isRegularFile(file) && text(file).contains("dev.githook");
    }

    private static String text(Path file) throws IOException {
        return Encoding.decode(Files.readAllBytes(file), ISO_8859_1);
    }
}
