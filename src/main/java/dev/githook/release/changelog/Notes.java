package dev.githook.release.changelog;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
            String refs) {
        /** One line for two entries with the same text. */
        Line and(Line other) {
            return new Line(
                    type,
                    scope,
                    text,
                    endsInBlock,
                    hash,
                    both(commit, other.commit),
                    both(closes, other.closes),
                    both(refs, other.refs));
        }

        private static String both(String one, String other) {
            return Stream.of(one, other)
                    .filter(part -> !part.isEmpty())
                    .distinct()
                    .collect(Collectors.joining(", "));
        }
    }
}
