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

/** Asks until the answers make a message that the validator accepts. */
record QuestionFlow(
        Prompts prompts,
        Linter linter,
        MessageComposer composer,
        Suggestions suggestions,
        WizardSetup setup,
        Consumer<Answers> keeper) {
    private static final List<Question> QUESTIONS =
            List.of(Question.TYPE, Question.SCOPE, Question.SUBJECT, Question.BODY, Question.BREAKING, Question.ISSUES);

    /** Answers to start a new message from. */
    Answers suggested() {
        Answers answers = new Answers();
        answers.set(Question.SCOPE, setup.skipped().contains(Question.SCOPE) ? "" : suggestions.scope());
        answers.set(Question.ISSUES, setup.skipped().contains(Question.ISSUES) ? "" : suggestions.issue());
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
                    .filter(question -> errors.stream()
                            .anyMatch(error ->
                                    questionFor(error).map(question::equals).orElse(true)))
                    .toList();
        }
    }

    private void settle(Question question, Answers answers) {
        while (true) {
            answers.set(question, ask(question, answers));
            keeper.accept(answers);
            List<Problem> errors = errorsSoFar(answers).stream()
                    .filter(error -> questionFor(error).equals(Optional.of(question)))
                    .toList();
            boolean isMissing =
                    answers.get(question).isEmpty() && (question == Question.TYPE || question == Question.SUBJECT);
            if (errors.isEmpty() && !isMissing) {
                return;
            }
            show(
                    isMissing
                            ? List.of(new Problem(
                                    EnumNames.of(question) + "-empty",
                                    Level.ERROR,
                                    EnumNames.of(question) + " must not be empty"))
                            : errors);
            offerCorrection(question, answers);
        }
    }

    /** Makes the validator's correction the answer that the next prompt starts from. */
    private void offerCorrection(Question question, Answers answers) {
        String correction = linter.check(composer.message(answers)).correction();
        if (question == Question.SUBJECT && !correction.isEmpty()) {
            answers.set(
                    question,
                    composer.asksWholeHeader()
                            ? correction
                            : linter.policy().parser().header(correction).subject());
        }
    }

    private String ask(Question question, Answers answers) {
        String wording = setup.wording(question);
        String earlier = answers.get(question);
        return switch (question) {
            case TYPE -> prompts.choose(wording, suggestions.types(), earlier);
            case SCOPE -> prompts.choose(wording, withEarlier(suggestions.scopes(), earlier), earlier);
            case SUBJECT ->
                prompts.line(
                                composer.asksWholeHeader()
                                        ? "Header, as in " + linter.policy().headerPattern()
                                        : wording,
                                earlier,
                                composer.room(answers))
                        .replace('\n', ' ');
            default ->
                fromOneLine(
                        prompts.line(wording, earlier.replace("\\n", "\\\\n").replace("\n", "\\n"), 0));
        };
    }

    private static List<Prompts.Choice> withEarlier(List<Prompts.Choice> choices, String earlier) {
        boolean isListed = earlier.isEmpty()
                || choices.stream().anyMatch(choice -> choice.value().equals(earlier));
        return isListed
                ? choices
                : Stream.concat(Stream.of(new Prompts.Choice(earlier, "")), choices.stream())
                        .toList();
    }

    /** A typed {@code \n} is a line break, and {@code \\n} those two characters themselves. */
    private static String fromOneLine(String text) {
        return text.replaceAll("(?<!\\\\)\\\\n", "\n").replace("\\\\n", "\\n").strip();
    }

    /** Judges the answers before there is a subject too, without which no header parses. */
    private List<Problem> errorsSoFar(Answers answers) {
        String message = composer.message(answers);
        return errors(answers.get(Question.SUBJECT).isEmpty() ? Lines.first(message) + " x" : message);
    }

    private List<Problem> errors(String message) {
        return linter.check(message).problems().stream()
                .filter(problem -> problem.level() == Level.ERROR)
                .toList();
    }

    private void show(List<Problem> errors) {
        errors.forEach(error -> prompts.say("  " + Printable.line(error.message()) + "  [" + error.rule() + "]"));
    }

    /** The question whose answer can fix a problem. For a team's own rule it could be any. */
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
        if (composer.asksWholeHeader() && question.compareTo(Question.SUBJECT) < 0) {
            return Optional.of(Question.SUBJECT);
        }
        // A pattern or a limit may be about the scope as much as the subject, or the note as much as the issues.
        boolean isShared = Set.of("header-pattern", "header-case", "footer-max-length", "footer-empty")
                .contains(problem.rule());
        return isShared && !composer.asksWholeHeader() ? Optional.empty() : Optional.of(question);
    }
}
