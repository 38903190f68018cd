package dev.githook.message;

import java.util.List;

/**
 * A parsed commit message. Parts that are absent are empty.
 *
 * @param lines all lines, the header first
 * @param footerLine the index of the footer's first line, or the number of lines when there is no footer
 * @param breakingNotes the text of each {@code BREAKING CHANGE:} note
 */
public record Message(
        List<String> lines,
        Header header,
        String body,
        String footer,
        int footerLine,
        List<String> breakingNotes,
        List<Reference> references) {

    public boolean isBreaking() {
        return header.breaking() || !breakingNotes.isEmpty();
    }
}
