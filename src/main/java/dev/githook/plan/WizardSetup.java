package dev.githook.plan;

import dev.githook.base.config.Setting;
import dev.githook.text.EnumNames;
import java.util.List;

/**
 * How the commit wizard asks.
 *
 * @param onCommit whether a plain {@code git commit} opens it
 * @param types the team's descriptions of types
 * @param questions the team's wording of questions
 * @param jars the terminal library in the store, where a hook needs it
 */
public record WizardSetup(
        boolean onCommit, List<Setting> types, List<Setting> questions, List<Question> skipped, List<String> jars) {
    public static final WizardSetup DEFAULT = new WizardSetup(false, List.of(), List.of(), List.of(), List.of());

    /** What the wizard asks, in order. */
    public enum Question {
        RESUME("Start from the answers of your last attempt?"),
        TYPE("Type of change"),
        SCOPE("Scope"),
        SUBJECT("Subject"),
        BODY("Body (\\n starts a new line)"),
        BREAKING("Breaking change, if any"),
        ISSUES("Issues, if any"),
        CONFIRM("Commit with this message?");

        private final String wording;

        Question(String wording) {
            this.wording = wording;
        }
    }

    public String wording(Question question) {
        return Setting.find(questions, EnumNames.of(question)).orElse(question.wording);
    }
}
