package dev.githook.message;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.githook.text.EnumNames;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Judges messages by a policy.
 *
 * <p>It has a twin in sh: {@code plain_message} in {@code shortcuts.sh} lets a plain, correct message pass without
 * starting Java. That function must never accept what this class would refuse or warn of. {@code ShortcutIT} holds the two
 * together, so run it after any change to a rule.
 */
public final class Linter {
    /** The size in bytes above which a message is refused unread. */
    public static final int MAX_SIZE = 1 << 20;

    private record Active(BuiltInRule rule, RuleSetting setting) {}

    private record Custom(Rule rule, RuleSetting setting) {}

    private final Policy policy;
    private final Parser parser;
    private final List<Active> builtIn = new ArrayList<>();
    private final List<Custom> custom = new ArrayList<>();
    private final List<UserPattern> ignores;
    private final List<UserPattern> ignoreAuthors;
    private final Level headerFormat;

    public Linter(Policy policy, List<Rule> teamRules) {
        this.policy = policy;
        this.parser = policy.parser();
        this.ignores = compile(policy.ignores());
        this.ignoreAuthors = compile(policy.ignoreAuthors());
        this.headerFormat = headerFormatLevel(policy);
        for (BuiltInRule rule : BuiltInRule.values()) {
            Optional<RuleSetting> setting = policy.setting(rule);
            if (setting.isPresent()) {
                builtIn.add(new Active(rule, setting.get()));
            }
        }
        for (Rule rule : teamRules) {
            for (RuleSetting setting : policy.rules()) {
                if (setting.name().equals(rule.name()) && setting.level() != Level.OFF) {
                    custom.add(new Custom(rule, setting));
                }
            }
        }
    }

    public Policy policy() {
        return policy;
    }

    /** The verdict on a message by an unknown author. */
    public Verdict check(String text) {
        return check(text, "");
    }

    /** The verdict on a message as git stores it; {@code author} reads {@code Name <address>}. */
    public Verdict check(String text, String author) {
        if (text.length() > MAX_SIZE / 3 && text.getBytes(UTF_8).length > MAX_SIZE) {
            return tooLarge(text);
        }
        Message message = parser.parse(text);
        String header = message.header().text();
        if (text.isBlank() || isIgnored(header, author)) {
            return new Verdict(header, true, List.of(), "");
        }
        List<Problem> problems = problems(message);
        if (problems.isEmpty()) {
            return new Verdict(header, false, problems, "");
        }
        return new Verdict(header, false, problems, correction(message, problems));
    }

    /** The verdict on a message over {@link #MAX_SIZE}, of which {@code start} is the beginning. */
    static Verdict tooLarge(String start) {
        String advice = "message is over 1 MiB; commit logs and data as files instead";
        return new Verdict(
                Printable.clip(Lines.first(start), 200),
                false,
                List.of(new Problem("message-size", Level.ERROR, advice)),
                "");
    }

    private boolean isIgnored(String header, String author) {
        return (policy.defaultIgnores() && DefaultIgnores.cover(header))
                || anyMatches(ignores, header)
                || (!author.isEmpty() && anyMatches(ignoreAuthors, author));
    }

    private List<Problem> problems(Message message) {
        List<Problem> problems = new ArrayList<>();
        boolean malformed = !message.header().parsed() && headerFormat != Level.OFF;
        if (malformed) {
            problems.add(malformed(message.header().text()));
        }
        for (Active active : builtIn) {
            // The problem with the header's format replaces the other problems of the header, unless those are more
            // serious. For example, a warning about the format must not hide an error about the length.
            boolean covered = malformed
                    && active.rule().isAboutHeader()
                    && active.setting().level().compareTo(headerFormat) <= 0;
            if (covered) {
                continue;
            }
            Optional<Problem> problem = active.rule().check(message, active.setting());
            if (problem.isPresent()) {
                problems.add(problem.get());
            }
        }
        for (Custom own : custom) {
            ask(own, message)
                    .ifPresent(text -> problems.add(
                            new Problem(own.setting().name(), own.setting().level(), text)));
        }
        return List.copyOf(problems);
    }

    private static Optional<String> ask(Custom own, Message message) {
        try {
            return requireNonNull(own.rule().check(message, own.setting()));
        } catch (RuntimeException | LinkageError e) {
            return Optional.of("the team's rule " + own.rule().getClass().getName() + " failed (" + e
                    + "); fix it or switch it off");
        }
    }

    private Problem malformed(String header) {
        String rule = BuiltInRule.HEADER_FORMAT.id();
        if (!policy.headerPattern().isEmpty()) {
            UserPattern pattern = new UserPattern(policy.headerPattern());
            if (pattern.search(header) == UserPattern.Search.GAVE_UP) {
                return new Problem(rule, headerFormat, pattern.whyNotChecked("header"));
            }
            return new Problem(rule, headerFormat, "header must match " + policy.headerPattern());
        }
        HeaderDiagnosis diagnosis = diagnose(header);
        return new Problem(rule, headerFormat, diagnosis.cause(), diagnosis.column(), 1);
    }

    private HeaderDiagnosis diagnose(String header) {
        return HeaderDiagnosis.of(header, policy.allowed(BuiltInRule.TYPE_ENUM));
    }

    private String correction(Message message, List<Problem> problems) {
        String typed = message.header().text();
        if (!policy.headerPattern().isEmpty() || typed.length() > 500) {
            return "";
        }
        Message repaired = message;
        List<Problem> left = problems;
        if (!message.header().parsed()) {
            repaired = parser.parse(diagnose(typed).repaired());
            if (!repaired.header().parsed()) {
                return "";
            }
            left = problems(repaired);
        }
        String proposal = Correction.of(repaired.header(), left, policy);
        return proposal.equals(typed) || !headerProblems(proposal).isEmpty() ? "" : proposal;
    }

    /** The errors that the built-in rules about the header find in it. */
    public List<Problem> headerProblems(String header) {
        List<Problem> found = new ArrayList<>();
        for (Problem problem : problems(parser.parse(header))) {
            Optional<BuiltInRule> rule = EnumNames.find(BuiltInRule.values(), problem.rule());
            if (problem.level() == Level.ERROR && rule.isPresent() && rule.get().isAboutHeader()) {
                found.add(problem);
            }
        }
        return found;
    }

    /** Unless it is set, {@code header-format} has the same level as the rules that demand a type and a subject. */
    private static Level headerFormatLevel(Policy policy) {
        Level level = Level.OFF;
        for (RuleSetting setting : policy.rules()) {
            if (setting.name().equals(BuiltInRule.HEADER_FORMAT.id())) {
                return setting.level();
            }
            boolean demandsLayout = !setting.always()
                    && (setting.name().equals(BuiltInRule.TYPE_EMPTY.id())
                            || setting.name().equals(BuiltInRule.SUBJECT_EMPTY.id()));
            if (demandsLayout && setting.level().compareTo(level) > 0) {
                level = setting.level();
            }
        }
        return level;
    }

    private static List<UserPattern> compile(List<String> regexes) {
        List<UserPattern> patterns = new ArrayList<>();
        for (String regex : regexes) {
            patterns.add(new UserPattern(regex));
        }
        return patterns;
    }

    private static boolean anyMatches(List<UserPattern> patterns, String text) {
        for (UserPattern pattern : patterns) {
            if (pattern.find(text).isPresent()) {
                return true;
            }
        }
        return false;
    }
}
