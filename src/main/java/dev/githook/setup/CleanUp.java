package dev.githook.setup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What is left to do by hand after {@code init}, in an order in which no step undoes or breaks another. */
final class CleanUp {
    /** The steps of an earlier stage come first. */
    enum Stage {
        /** An installer that is left would put the old hooks back, or fail once its tool is gone. */
        STOP_INSTALLERS,
        REMOVE_SETTINGS_AND_TOOLS
    }

    private record Step(Stage stage, String text) {}

    private final Set<Step> steps = new LinkedHashSet<>();

    void add(Stage stage, String text) {
        steps.add(new Step(stage, text));
    }

    /** The numbered steps; none if there is nothing to clean up. */
    List<String> lines() {
        if (steps.isEmpty()) {
            return List.of();
        }
        List<String> texts = new ArrayList<>();
        steps.stream().sorted(Comparator.comparing(Step::stage)).forEach(step -> texts.add(step.text()));
        // lefthook writes its hooks again when its file has changed, and a tool's uninstall command may remove hooks.
        texts.add("run mvn githook:install, in case an old tool has touched the hooks in the meantime");
        texts.add("commit all of that together with pom.xml, so that no teammate has the one without the other");

        List<String> lines = new ArrayList<>();
        for (String text : texts) {
            lines.add((lines.size() + 1) + ". " + text);
        }
        return lines;
    }
}
