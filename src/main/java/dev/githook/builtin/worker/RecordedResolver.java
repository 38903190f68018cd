package dev.githook.builtin.worker;

import dev.githook.base.config.Setting;
import dev.githook.builtin.buildplugin.Wire;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResult;

/**
 * Answers a goal's requests for jars as Maven's resolver did at install time.
 *
 * @param maven during that install, the way to ask Maven
 */
record RecordedResolver(GoalPaths paths, Optional<Wire> maven) {
    Object answer(Method method, Object[] arguments) throws IOException {
        if (!method.getName().equals("resolveDependencies")) {
            throw new NeedsMaven("it calls Maven's resolver with " + method.getName());
        }
        DependencyRequest request = (DependencyRequest) arguments[1];
        List<ArtifactResult> results = new ArrayList<>();
        for (String jar : jars(ResolverRequests.format(request.getCollectRequest()))) {
            Artifact artifact = new DefaultArtifact("recorded:jar" + results.size() + ":0");
            results.add(new ArtifactResult(new ArtifactRequest())
                    .setArtifact(artifact.setFile(paths.store().resolve(jar).toFile())));
        }
        return new DependencyResult(request).setArtifactResults(results);
    }

    private List<String> jars(String request) throws IOException {
        if (maven.isPresent()) {
            maven.get().write(List.of(Wire.RESOLVE, request));
            List<String> answer = maven.get().read();
            return answer.subList(1, answer.size());
        }
        List<String> jars = Setting.all(paths.settings().artifacts(), request);
        if (jars.isEmpty()) {
            throw new NeedsMaven("it needs " + request + ", which the last build did not fetch");
        }
        return jars;
    }
}
