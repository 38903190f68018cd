package dev.githook.builtin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.git.Repository;
import dev.githook.builtin.content.BuiltInCheck;
import dev.githook.builtin.content.CheckRun;
import dev.githook.text.IssueKeys;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Adds the issue in the branch's name to the commit message, as a trailer.
 *
 * @param pattern finds the issue, or has it as its first group; by default a key such as ABC-123
 */
record IssueFromBranch(Optional<Pattern> pattern, String trailer) implements BuiltInCheck {
    /** Git's scissors line and all after it, such as the diff of {@code git commit --verbose}. */
    private static final String FROM_SCISSORS = "(?ms)^\\S+ -{24} >8 -{24}$.*";

    /** A message for {@code git rebase --autosquash}. */
    private static final String AUTOSQUASH = "(?s)(fixup|squash|amend)! .*";

    IssueFromBranch {
        if (!trailer.matches("[A-Za-z][\\w-]*:?")) {
            throw new UserError("<trailer> is one word, such as Refs, not " + Printable.quoted(trailer));
        }
    }

    IssueFromBranch(BuiltInOptions options) {
        this(options.pattern(), options.text("trailer", "Refs"));
    }

    @Override
    public void run(CheckRun run) throws IOException {
        Repository repository = run.context().repository();
        List<String> arguments = run.context().arguments();
        Matcher found = pattern.orElseGet(() -> Pattern.compile(IssueKeys.ANY)).matcher(repository.branch());
        // A merge and a rebase bring the messages of other work.
        if (arguments.isEmpty() || repository.isMerging() || repository.isRebasing() || !found.find()) {
            return;
        }
        String key = found.groupCount() > 0 && found.group(1) != null ? found.group(1) : found.group();
        String issue = key.matches("\\d+") ? "#" + key : key;
        Path file = repository.top().resolve(arguments.get(0));
        String saved = Files.readString(file, ISO_8859_1);
        String message = repository.git().feed(saved.replaceFirst(FROM_SCISSORS, ""), "stripspace", "--strip-comments");
        if (mentions(message, issue) || message.matches(AUTOSQUASH)) {
            return;
        }
        String line = trailer.replace(":", "") + ": " + issue;
        if (message.isBlank()) {
            // The first line is for the header that the user is about to type.
            Files.write(
                    file,
                    ("\n\n" + new String(line.getBytes(UTF_8), ISO_8859_1) + "\n" + saved.stripLeading())
                            .getBytes(ISO_8859_1));
        } else {
            repository
                    .git()
                    .text("interpret-trailers", "--in-place", "--no-divider", "--trailer", line, "--", file.toString());
        }
    }

    /** Only a whole word counts: a message with ABC-123 does not mention ABC-12. */
    private static boolean mentions(String message, String issue) {
        return Pattern.compile("(?<!\\w)" + Pattern.quote(issue) + "(?!\\w)")
                .matcher(message)
                .find();
    }
}
