package dev.githook.plan.job;

import java.util.Optional;

/** What a job's text may ask for. */
public enum Placeholder {
    FILES("{files}"),
    FILES_ABSOLUTE("{files:absolute}"),
    FILES_CSV("{files:csv}"),
    FILES_REGEX("{files:regex}"),
    MODULES("{modules}");

    private final String text;

    Placeholder(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }

    /** The placeholder that starts at this index. <code>${files}</code> is the shell's variable and none of ours. */
    public static Optional<Placeholder> at(String text, int index) {
        for (Placeholder placeholder : values()) {
            if (text.startsWith(placeholder.text, index) && !text.startsWith("$", index - 1)) {
                return Optional.of(placeholder);
            }
        }
        return Optional.empty();
    }

    public int countIn(String jobText) {
        int count = 0;
        for (int i = jobText.indexOf(text); i >= 0; i = jobText.indexOf(text, i + 1)) {
            if (at(jobText, i).isPresent()) {
                count++;
            }
        }
        return count;
    }

    public static boolean anyIn(String jobText) {
        for (Placeholder placeholder : values()) {
            if (placeholder.countIn(jobText) > 0) {
                return true;
            }
        }
        return false;
    }

    /** How many placeholders in the text stand for file names. */
    static int countFiles(String jobText) {
        return FILES.countIn(jobText)
                + FILES_ABSOLUTE.countIn(jobText)
                + FILES_CSV.countIn(jobText)
                + FILES_REGEX.countIn(jobText);
    }
}
