package dev.githook.release.changelog;

import dev.githook.base.git.Commit;
import dev.githook.message.Header;
import dev.githook.message.Message;
import dev.githook.message.Parser;
import dev.githook.message.Policy;
import dev.githook.message.Reference;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads commits with the validator's parser. */
public record EntryReader(Policy policy, Links links) {
    /** Marks a release commit whose type, such as "fix", would otherwise trigger another release. */
    public static final String NO_NEWS = "Release-Commit: true";

    /** That trailer, or a header such as "chore(release): 1.2.0", with or without "(#12)" from a squash merge. */
    private static final Pattern RELEASE_COMMIT =
            Pattern.compile("(?m)^" + NO_NEWS + "$|\\Achore\\(release\\): v?\\d\\S*( \\(#\\d+\\))?$");

    private static final Pattern RELEASE_AS = Pattern.compile("(?im)^Release-As: *(\\S+) *$");
    private static final Pattern AZURE_PREFIX = Pattern.compile("^Merged PR \\d+: ");
    private static final Pattern GIT_REVERT = Pattern.compile("^(?:Revert|Reapply) (\".*)");

    /** Nothing for a commit that neither follows the convention nor announces a breaking change. */
    Optional<Entry> read(Commit commit) {
        String text = OwnText.withoutDetails(
                AZURE_PREFIX.matcher(commit.message().replace("\ufeff", "")).replaceFirst(""));
        Message message = parser(text).parse(text);
        Header header = message.header().withShortestScope();
        Matcher footer = RELEASE_AS.matcher(message.footer());
        String releaseAs = footer.find() ? footer.group(1) : "";
        List<String> breaking = message.breakingNotes().stream()
                .map(note -> OwnText.ofNote(note, message))
                .filter(note -> !note.isEmpty())
                .toList();
        boolean isConventional =
                header.parsed() && !header.type().isEmpty() && !header.subject().isBlank();
        String type = "";
        if (GIT_REVERT.matcher(header.text().strip()).find()) {
            type = "revert";
        } else if (isConventional) {
            type = header.type().toLowerCase(Locale.ROOT);
        }
        if (type.isEmpty() && !message.isBreaking() && releaseAs.isEmpty()) {
            return Optional.empty();
        }
        String subject =
                isConventional ? header.subject().strip() : header.text().strip();
        boolean isBreaking = header.breaking() || !message.breakingNotes().isEmpty();

        return Optional.of(new Entry(
                commit.id(),
                commit.date(),
                type,
                header.scope(),
                subject,
                isBreaking && breaking.isEmpty() ? List.of(subject) : breaking,
                references(text, message),
                releaseAs));
    }

    /** The issues that the message closes or has in its footer. A quoted line is about another project's issues. */
    private List<Reference> references(String text, Message parsed) {
        String unquoted = OwnText.withoutQuotedLines(text);
        Message own = unquoted.equals(text) ? parsed : parser(unquoted).parse(unquoted);
        return own.references().stream()
                .filter(reference -> reference.closes() || own.footer().contains(reference.text()))
                .toList();
    }

    /** The changelog leaves out the commits that a release made, whatever their type. */
    static boolean isReleaseCommit(Commit commit) {
        return RELEASE_COMMIT.matcher(commit.message()).find();
    }

    /** Jira keys count as references without anyone having to list them. */
    private Parser parser(String text) {
        Set<String> prefixes = new LinkedHashSet<>(policy.issuePrefixes());
        prefixes.add("#");
        prefixes.addAll(links.jiraPrefixesIn(text));
        return new Parser(policy.headerPattern(), List.copyOf(prefixes));
    }
}
