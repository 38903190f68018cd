package dev.githook.changelog;

import java.util.List;

/** What a template is given. All text is Markdown already, and what is unknown is empty. */
record Notes(String version, String date, String compareUrl, List<Section> sections) {
    /** The entries under one heading. */
    public record Section(String title, List<Line> entries) {}

    /**
     * One entry.
     *
     * @param commit its short id, as a link where that is possible
     * @param endsInBlock whether the text ends in a code fence, after which nothing may follow on the line
     */
    public record Line(
            String type,
            String scope,
            String text,
            boolean endsInBlock,
            String hash,
            String commit,
            String closes,
            String refs) {}
}
