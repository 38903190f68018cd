package dev.githook.maven.init;

import dev.githook.maven.effectivepom.Reactor;
import dev.githook.text.Reporter;
import java.util.List;

/** Names the well-known checkers of a build that have no built-in job, so that nobody takes them for covered. */
final class OtherCheckers {
    /** The manual has a {@code <maven>} job for each. {@code name} is the prefix of the plugin's goals. */
    private record Checker(String name, String key) {}

    private static final List<Checker> ALL = List.of(
            new Checker("spotbugs", "com.github.spotbugs:spotbugs-maven-plugin"),
            new Checker("forbiddenapis", "de.thetaphi:forbiddenapis"),
            new Checker("modernizer", "org.gaul:modernizer-maven-plugin"),
            new Checker("sortpom", "com.github.ekryd.sortpom:sortpom-maven-plugin"),
            new Checker("tidy", "org.codehaus.mojo:tidy-maven-plugin"),
            new Checker("ktlint", "com.github.gantsign.maven:ktlint-maven-plugin"),
            new Checker("prettier", "com.hubspot.maven.plugins:prettier-maven-plugin"));

    private OtherCheckers() {}

    /** {@code jobs} is text that has the commands of the project's jobs. A checker that one of them starts is left out. */
    static void tell(Reactor reactor, String jobs, Reporter reporter) {
        for (Checker checker : ALL) {
            boolean isInBuild = reactor.modules().stream().anyMatch(module -> module.getPlugin(checker.key()) != null);
            boolean hasJob = jobs.contains(checker.name() + ":") || jobs.contains(checker.key());
            if (isInBuild && !hasJob) {
                reporter.info("found " + checker.name() + ", for which there is no built-in job. So no hook runs it;"
                        + " docs/guides/format-and-lint.md has a <maven> job for it");
            }
        }
    }
}
