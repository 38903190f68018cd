package dev.githook.maven.config;

import dev.githook.plan.WizardSetup;
import dev.githook.plan.WizardSetup.Question;
import dev.githook.text.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Reads {@code <wizard>}. */
public final class WizardReader {
    private static final Set<Question> SKIPPABLE =
            EnumSet.of(Question.SCOPE, Question.BODY, Question.BREAKING, Question.ISSUES, Question.CONFIRM);

    private WizardReader() {}

    static WizardSetup read(Node node, Site site, Artifacts artifacts) throws IOException {
        node.requireNoText().allowing(List.of("onCommit", "types", "questions", "skipQuestions"));
        boolean onCommit = node.child("onCommit").flag(false);
        Node skip = node.child("skipQuestions");
        List<Question> skipped = skip.items().stream()
                .map(name -> skip.check(() -> Names.parse(SKIPPABLE.toArray(Question[]::new), name, "question")))
                .toList();
        List<String> jars = new ArrayList<>();
        if (onCommit) {
            // The wizard suggests scopes from them.
            site.keepModules();
            for (Path jar : artifacts.terminalLibrary()) {
                jars.add(site.blobs().add(jar));
            }
        }
        return new WizardSetup(
                onCommit,
                node.child("types").settings(),
                node.child("questions").allowing(Names.all(Question.values())).settings(),
                skipped,
                jars);
    }
}
