package dev.githook.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.text.Encoding;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A message file that git has not stored yet.
 *
 * @param text what git will store, decoded
 * @param harm what is wrong with the bytes, whatever the text says
 * @param cutShort whether the message is longer than {@link #READ_LIMIT}
 */
public record Draft(String text, List<Problem> harm, boolean cutShort) {
    /** How much of a file is worth reading: the message, its comments, and the start of a {@code -v} diff. */
    public static final int READ_LIMIT = 8 * Linter.MAX_SIZE;

    private static final String RULE = "message-encoding";

    public static Draft of(byte[] bytes, Charset commitEncoding, Cleanup cleanup) {
        String decoded = Encoding.decode(bytes, commitEncoding);
        String text = cleanup.apply(decoded);
        Optional<Charset> marked = Encoding.marked(bytes);
        List<Problem> harm = new ArrayList<>();
        if (marked.isPresent()) {
            String what = marked.get().equals(UTF_8)
                    ? "message starts with a byte-order mark (BOM), which git stores as part of the header"
                    : "message is " + marked.get().name().replaceFirst("[LB]E$", "")
                            + " with a BOM, and git refuses its NUL bytes";
            harm.add(new Problem(RULE, Level.WARNING, what + "; save it as UTF-8 without a BOM"));
        }
        if (text.indexOf('\0') >= 0) {
            harm.add(new Problem(RULE, Level.ERROR, "message has NUL bytes, which git refuses; save it as UTF-8"));
        } else if (text.indexOf('\ufffd') >= 0) {
            harm.add(new Problem(
                    RULE,
                    Level.WARNING,
                    "message is not valid " + commitEncoding
                            + "; save it in that encoding, or set i18n.commitEncoding"));
        }
        return new Draft(text, List.copyOf(harm), bytes.length >= READ_LIMIT && !Cleanup.hasScissors(decoded));
    }

    public Verdict judge(Linter linter, String author) {
        if (cutShort) {
            return Linter.tooLarge(text);
        }
        return linter.check(Cleanup.leavesNothing(text) ? "" : text, author).plus(harm);
    }
}
