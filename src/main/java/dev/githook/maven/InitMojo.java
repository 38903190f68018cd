package dev.githook.maven;

import dev.githook.files.Disk;
import dev.githook.git.Repository;
import dev.githook.maven.config.CommitlintFile;
import dev.githook.maven.config.Site;
import dev.githook.message.Linter;
import dev.githook.pom.XmlFile;
import dev.githook.setup.Survey;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugins.annotations.Mojo;

/** Adds this plugin to the root POM, installs the hooks, and tells what else in the project could run from them. */
@Mojo(name = "init", aggregator = true, threadSafe = true)
public class InitMojo extends EditingMojo {
    @Override
    void run() throws IOException {
        XmlFile pom = openPom();
        Path folder = Disk.parent(pom());
        Optional<Repository> repository = repositoryIfAny();
        Survey survey = new Survey(
                folder,
                repository.map(Repository::top).orElse(folder),
                owner().getBuildPlugins().stream().map(Plugin::getKey).toList());
        // A commitlint file with a mistake in it stops the goal here, before the POM is touched.
        Linter linter = messages(new Site(folder, pom())).linter("");

        saveAndInstall(block().addTo(pom, survey.configuration()), "added the plugin");

        CommitlintFile.NAMES.stream()
                .filter(name -> Files.exists(folder.resolve(name)))
                .findFirst()
                .ifPresent(name -> reporter().info("found " + name + ", whose rules apply"));
        survey.advice().forEach(reporter()::info);
        repository.ifPresent(found -> reporter().info(Survey.history(found, linter)));
    }

    private Optional<Repository> repositoryIfAny() throws IOException {
        try {
            return Optional.of(repository());
        } catch (UserError reportedByTheInstall) {
            return Optional.empty();
        }
    }
}
