package dev.githook.plan.reader;

import dev.githook.base.config.Artifacts;
import dev.githook.base.config.ConfigElement;
import dev.githook.base.project.ProjectFiles;
import dev.githook.plan.WizardSetup;
import dev.githook.plan.WizardSetup.Question;
import dev.githook.text.EnumNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Reads {@code <wizard>}. */
final class WizardReader {
    private static final Set<Question> SKIPPABLE =
            EnumSet.of(Question.SCOPE, Question.BODY, Question.BREAKING, Question.ISSUES, Question.CONFIRM);

    private WizardReader() {}

    static WizardSetup read(ConfigElement element, ProjectFiles projectFiles, Artifacts artifacts) throws IOException {
        element.requireNoText().allowing(List.of("onCommit", "types", "questions", "skipQuestions"));
        boolean onCommit = element.child("onCommit").flag(false);
        ConfigElement skip = element.child("skipQuestions");
        List<Question> skipped = skip.items().stream()
                .map(name -> skip.check(() -> EnumNames.parse(SKIPPABLE.toArray(Question[]::new), name, "question")))
                .toList();
        List<String> jars = new ArrayList<>();
        if (onCommit) {
            // The wizard suggests the names of the modules as scopes.
            projectFiles.keepModules();
            for (Path jar : artifacts.terminalLibrary()) {
                jars.add(projectFiles.storeFiles().add(jar));
            }
        }
        return new WizardSetup(
                onCommit,
                element.child("types").settings(),
                element.child("questions")
                        .allowing(EnumNames.all(Question.values()))
                        .settings(),
                skipped,
                jars);
    }
}
