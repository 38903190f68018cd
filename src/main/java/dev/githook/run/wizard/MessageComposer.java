package dev.githook.run.wizard;

import dev.githook.message.BuiltInRule;
import dev.githook.message.Cleanup;
import dev.githook.message.Header;
import dev.githook.message.Policy;
import dev.githook.message.RuleSetting;
import dev.githook.plan.WizardSetup.Question;
import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds a message from the answers. It follows the rules that need no question, such as line lengths and blank lines.
 *
 * @param signOff the line to add, unless the message has one
 */
record MessageComposer(Policy policy, Optional<String> signOff) {

    /** With a team's own layout, the subject is asked as the whole header. */
    boolean asksWholeHeader() {
        return !policy.headerPattern().isEmpty();
    }

    String message(Answers answers) {
        List<String> footer = new ArrayList<>();
        if (!answers.get(Question.BREAKING).isEmpty()) {
            footer.add(wrap("BREAKING CHANGE: " + answers.get(Question.BREAKING), BuiltInRule.FOOTER_MAX_LINE_LENGTH));
        }
        Lines.of(answers.get(Question.ISSUES)).forEach(line -> footer.add(issues(line)));
        footer.addAll(answers.trailers);
        if (footer.stream().noneMatch(line -> line.startsWith("Signed-off-by:"))) {
            signOff.ifPresent(footer::add);
        }
        return Cleanup.WHITESPACE.apply(header(answers, answers.get(Question.SUBJECT))
                + gap(BuiltInRule.BODY_LEADING_BLANK)
                + wrap(answers.get(Question.BODY), BuiltInRule.BODY_MAX_LINE_LENGTH)
                + gap(BuiltInRule.FOOTER_LEADING_BLANK)
                + String.join("\n", footer));
    }

    /** How long the subject may be; 0 for no limit. */
    int room(Answers answers) {
        String start = header(answers, "");
        return IntStream.of(
                        limit(BuiltInRule.HEADER_MAX_LENGTH) - start.codePointCount(0, start.length()),
                        asksWholeHeader() ? 0 : limit(BuiltInRule.SUBJECT_MAX_LENGTH))
                .filter(room -> room > 0)
                .min()
                .orElse(0);
    }

    private String header(Answers answers, String subject) {
        if (asksWholeHeader()) {
            return subject;
        }
        boolean isBreaking = answers.isMarked || !answers.get(Question.BREAKING).isEmpty();
        boolean marks = policy.setting(BuiltInRule.SUBJECT_EXCLAMATION_MARK)
                .map(RuleSetting::always)
                .orElse(isBreaking);
        return Header.format(answers.get(Question.TYPE), answers.get(Question.SCOPE), marks, subject);
    }

    /** Turns "12, ABC-3" into "Refs: #12, ABC-3". A line that starts with a token, such as "Closes #12", stays. */
    private String issues(String line) {
        if (line.matches("[\\w-]+: .*|\\p{Alpha}+ .*")) {
            return line;
        }
        return Stream.of(line.split("[,\\s]+"))
                .map(issue -> issue.matches("\\d+") ? policy.issuePrefixes().get(0) + issue : issue)
                .collect(Collectors.joining(", ", "Refs: ", ""));
    }

    private String gap(BuiltInRule leadingBlank) {
        return policy.setting(leadingBlank).map(RuleSetting::always).orElse(true) ? "\n\n" : "\n";
    }

    /** Breaks lines that are over the limit at a space, or in text without spaces anywhere. An address stays whole. */
    private String wrap(String text, BuiltInRule rule) {
        int limit = limit(rule);
        List<String> lines = new ArrayList<>();
        for (String line : Lines.of(text)) {
            while (limit > 0 && line.codePointCount(0, line.length()) > limit) {
                int cut = breakPosition(line, limit);
                lines.add(line.substring(0, cut));
                line = line.substring(cut).stripLeading();
            }
            lines.add(line);
        }
        return String.join("\n", lines);
    }

    private static int breakPosition(String line, int limit) {
        int end = line.offsetByCodePoints(0, limit);
        int lastSpace = line.lastIndexOf(' ', end);
        if (lastSpace > 0) {
            return lastSpace;
        }
        boolean isUrl = line.substring(0, end).contains("://");
        if (!isUrl) {
            return end;
        }
        int nextSpace = line.indexOf(' ', end);
        return nextSpace < 0 ? line.length() : nextSpace;
    }

    private int limit(BuiltInRule rule) {
        return policy.setting(rule).map(RuleSetting::number).orElse(0);
    }
}
