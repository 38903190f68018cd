package dev.githook.message;

import dev.githook.text.DidYouMean;
import java.util.List;

/** Proposes a header that fixes the reported problems. The caller checks that it passes. */
final class Correction {
    private Correction() {}

    static String of(Header header, List<Problem> problems, Policy policy) {
        String type = header.type();
        String scope = header.scope();
        String subject = header.subject().strip();
        for (Problem problem : problems) {
            switch (problem.rule()) {
                case "type-enum" -> type = nearest(type, policy.allowed(BuiltInRule.TYPE_ENUM));
                case "type-case" -> type = CaseStyle.lower(type);
                case "scope-enum" -> {
                    String typed = header.text().substring(problem.column(), problem.column() + problem.length());
                    scope = scope.replace(typed, nearest(typed, policy.allowed(BuiltInRule.SCOPE_ENUM)));
                }
                case "scope-case" -> scope = CaseStyle.lower(scope);
                case "subject-case" -> subject = withoutCapital(subject);
                case "subject-full-stop" ->
                    subject = subject.endsWith(".") ? subject.substring(0, subject.length() - 1) : subject;
                default -> {}
            }
        }
        return Header.format(type, scope, header.breaking(), subject);
    }

    private static String nearest(String typed, List<String> names) {
        return DidYouMean.to(typed, names).orElse(typed);
    }

    /** Leaves names such as "README" or "GitHub" alone: "rEADME" helps nobody. */
    private static String withoutCapital(String subject) {
        int first = subject.offsetByCodePoints(0, 1);
        int space = subject.indexOf(' ');
        String restOfWord = subject.substring(first, space < 0 ? subject.length() : space);
        return CaseStyle.lower(restOfWord).equals(restOfWord)
                ? CaseStyle.lower(subject.substring(0, first)) + subject.substring(first)
                : subject;
    }
}
