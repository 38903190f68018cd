package dev.githook.run.wizard;

import dev.githook.message.BuiltInRule;
import dev.githook.message.Level;
import dev.githook.message.Linter;
import dev.githook.message.Problem;
import dev.githook.plan.WizardSetup;
import dev.githook.plan.WizardSetup.Question;
import dev.githook.text.EnumNames;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Asks until the answers make a message that the validator accepts.
 *
 * @param saveDraft gets the answers so far, so that the user can go on with them after a failure
 */
record QuestionFlow(
        Prompts prompts,
        Linter linter,
        MessageComposer composer,
        Suggestions suggestions,
        WizardSetup setup,
        Consumer<Answers> saveDraft) {
    private static final List<Question> QUESTIONS =
            List.of(Question.TYPE, Question.SCOPE, Question.SUBJECT, Question.BODY, Question.BREAKING, Question.ISSUES);

    /** Answers to start a new message from. */
    Answers suggested() {
        Answers answers = new Answers();
        if (setup.skipped().contains(Question.SCOPE)) {
            answers.set(Question.SCOPE, "");
        } else {
            answers.set(Question.SCOPE, suggestions.scope());
        }
        if (setup.skipped().contains(Question.ISSUES)) {
            answers.set(Question.ISSUES, "");
        } else {
            answers.set(Question.ISSUES, suggestions.issue());
        }
        return answers;
    }

    String conduct(Answers answers) {
        List<Question> askable = composer.asksWholeHeader()
                ? QUESTIONS.subList(QUESTIONS.indexOf(Question.SUBJECT), QUESTIONS.size())
                : QUESTIONS;
        List<Question> open = askable.stream()
                .filter(question -> !setup.skipped().contains(question))
                .toList();
        while (true) {
            open.forEach(question -> settle(question, answers));
            List<Problem> errors = errors(composer.message(answers));
            if (errors.isEmpty()) {
                return composer.message(answers);
            }
            // A later answer broke an earlier one, or the rules demand one that was skipped.
            show(errors);
            open = askable.stream()
                    .filter(question -> errors.stream().anyMatch(error -> mayFix(question, error)))
                    .toList();
        }
    }

    private boolean mayFix(Question question, Problem problem) {
        Optional<Question> responsible = questionFor(problem);
        return responsible.isEmpty() || responsible.get() == question;
    }

    private void settle(Question question, Answers answers) {
        while (true) {
            answers.set(question, ask(question, answers));
            saveDraft.accept(answers);
            List<Problem> errors = errorsSoFar(answers).stream()
                    .filter(error -> questionFor(error).equals(Optional.of(question)))
                    .toList();
            boolean isMissing =
                    answers.get(question).isEmpty() && (question == Question.TYPE || question == Question.SUBJECT);
            if (errors.isEmpty() && !isMissing) {
                return;
            }
            if (isMissing) {
                String name = EnumNames.of(question);
                show(List.of(new Problem(name + "-empty", Level.ERROR, name + " must not be empty")));
            } else {
                show(errors);
            }
            offerCorrection(question, answers);
        }
    }

    /** Makes the validator's correction the answer that the next prompt starts from. */
    private void offerCorrection(Question question, Answers answers) {
        String correction = linter.check(composer.message(answers)).correction();
        if (question != Question.SUBJECT || correction.isEmpty()) {
            return;
        }
        if (composer.asksWholeHeader()) {
            answers.set(question, correction);
        } else {
            answers.set(question, linter.policy().parser().header(correction).subject());
        }
    }

    private String ask(Question question, Answers answers) {
        String wording = setup.wording(question);
        String earlier = answers.get(question);
        return switch (question) {
            case TYPE -> prompts.choose(wording, suggestions.types(), earlier);
            case SCOPE -> prompts.choose(wording, withEarlier(suggestions.scopes(), earlier), earlier);
            case SUBJECT -> askSubject(wording, answers);
            default -> fromOneLine(prompts.line(wording, toOneLine(earlier), 0));
        };
    }

    private String askSubject(String wording, Answers answers) {
        String prompt =
                composer.asksWholeHeader() ? "Header, as in " + linter.policy().headerPattern() : wording;
        String answer = prompts.line(prompt, answers.get(Question.SUBJECT), composer.room(answers));
        return answer.replace('\n', ' ');
    }

    private static List<Prompts.Choice> withEarlier(List<Prompts.Choice> choices, String earlier) {
        boolean isListed = earlier.isEmpty()
                || choices.stream().anyMatch(choice -> choice.value().equals(earlier));
        if (isListed) {
            return choices;
        }
        return Stream.concat(Stream.of(new Prompts.Choice(earlier, "")), choices.stream())
                .toList();
    }

    /** Writes a text of several lines the way that the user would type it; see {@link #fromOneLine}. */
    private static String toOneLine(String text) {
        return text.replace("\\n", "\\\\n").replace("\n", "\\n");
    }

    /** A typed {@code \n} is a line break, and {@code \\n} those two characters themselves. */
    private static String fromOneLine(String text) {
        return text.replaceAll("(?<!\\\\)\\\\n", "\n").replace("\\\\n", "\\n").strip();
    }

    /** Checks the answers given so far. A header without a subject does not parse, so "x" stands in for a missing one. */
    private List<Problem> errorsSoFar(Answers answers) {
        String message = composer.message(answers);
        if (answers.get(Question.SUBJECT).isEmpty()) {
            return errors(Lines.first(message) + " x");
        }
        return errors(message);
    }

    private List<Problem> errors(String message) {
        return linter.check(message).problems().stream()
                .filter(problem -> problem.level() == Level.ERROR)
                .toList();
    }

    private void show(List<Problem> errors) {
        errors.forEach(error -> prompts.say("  " + Printable.line(error.message()) + "  [" + error.rule() + "]"));
    }

    /** The question whose answer can fix a problem. Nothing if it could be any, as for a team's own rule. */
    private Optional<Question> questionFor(Problem problem) {
        if (EnumNames.find(BuiltInRule.values(), problem.rule()).isEmpty()) {
            return Optional.empty();
        }
        Question question = switch (Lines.split(problem.rule(), '-').get(0)) {
            case "type" -> Question.TYPE;
            case "scope" -> Question.SCOPE;
            case "header" -> problem.rule().equals("header-format") ? Question.TYPE : Question.SUBJECT;
            case "subject" -> Question.SUBJECT;
            case "body" -> Question.BODY;
            case "breaking" -> Question.BREAKING;
            default -> Question.ISSUES;
        };
        boolean isBeforeSubject = question == Question.TYPE || question == Question.SCOPE;
        if (composer.asksWholeHeader() && isBeforeSubject) {
            return Optional.of(Question.SUBJECT);
        }
        // A pattern or a limit may be about the scope as much as the subject, or about the breaking change as much as
        // the issues.
        boolean isShared = Set.of("header-pattern", "header-case", "footer-max-length", "footer-empty")
                .contains(problem.rule());
        return isShared && !composer.asksWholeHeader() ? Optional.empty() : Optional.of(question);
    }
}
