package dev.githook.builtin.worker;

import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.Exclusion;

/**
 * A request for Maven's resolver as one line: coordinates, with "=" before a root and "!" after one without
 * dependencies.
 */
public final class ResolverRequests {
    private ResolverRequests() {}

    static String format(CollectRequest request) {
        List<String> words = new ArrayList<>();
        if (request.getRoot() != null) {
            words.add("=" + format(request.getRoot()));
        }
        request.getDependencies().forEach(dependency -> words.add(format(dependency)));
        return String.join(" ", words);
    }

    public static CollectRequest parse(String line) {
        CollectRequest request = new CollectRequest();
        for (String word : Lines.split(line, ' ')) {
            Dependency dependency = new Dependency(
                    new DefaultArtifact(word.replaceAll("^=|!$", "")),
                    null,
                    null,
                    word.endsWith("!") ? List.of(new Exclusion("*", "*", "*", "*")) : List.of());
            if (word.startsWith("=")) {
                request.setRoot(dependency);
            } else {
                request.addDependency(dependency);
            }
        }
        return request;
    }

    private static String format(Dependency dependency) {
        return dependency.getArtifact() + (dependency.getExclusions().isEmpty() ? "" : "!");
    }
}
