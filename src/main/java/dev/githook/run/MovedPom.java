package dev.githook.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.base.git.Git;
import dev.githook.base.project.Drift;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.Project;
import dev.githook.plan.PlanFile;
import dev.githook.text.Encoding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a POM that has moved from one that a branch does not have. */
final class MovedPom {
    private MovedPom() {}

    /**
     * Where the project's POM is now: in a file that no plan follows, with the same artifact id or else with the
     * plugin.
     */
    static Optional<String> find(Project project, GithookDirectory githookDir) throws IOException {
        Path top = githookDir.repository().top();
        Optional<Project.Source> copy = project.sources().stream()
                .filter(source -> source.path().equals(project.pom()))
                .findFirst();
        if (copy.isEmpty() || Files.exists(top.resolve(project.pom()))) {
            return Optional.empty();
        }
        Optional<String> artifactId =
                artifactId(githookDir.store().resolve(copy.get().copy()));
        Git git = githookDir.repository().git();
        List<String> poms =
                git.list("ls-files", "-z", "--cached", "--others", "--exclude-standard", "--", "pom.xml", "*/pom.xml");
        poms.sort(Comparator.comparingInt(String::length));
        for (String pom : poms) {
            if (artifactId.isPresent()
                    && artifactId.equals(artifactId(top.resolve(pom)))
                    && PlanFile.find(githookDir, pom).isEmpty()) {
                return Optional.of(pom);
            }
        }
        if (githookDir.planFiles().size() != 1) {
            // With several projects, another POM with the plugin may be a sibling whose hooks were left out on purpose.
            return Optional.empty();
        }
        for (String pom : poms) {
            if (Drift.namesPlugin(top.resolve(pom))) {
                return Optional.of(pom);
            }
        }
        return Optional.empty();
    }

    private static Optional<String> artifactId(Path pom) throws IOException {
        if (!Files.isRegularFile(pom)) {
            return Optional.empty();
        }
        String text = Encoding.decode(Files.readAllBytes(pom), ISO_8859_1);
        Matcher id = Pattern.compile("<artifactId>\\s*([^<\\s]+)")
                .matcher(text.replaceAll("(?s)<!--.*?-->|<parent>.*?</parent>", ""));
        return id.results().findFirst().map(found -> found.group(1));
    }
}
