package dev.githook.run.wizard;

import dev.githook.base.files.Disk;
import dev.githook.base.files.KeyValueFile;
import dev.githook.base.files.KeyValueSection;
import dev.githook.message.Header;
import dev.githook.message.Message;
import dev.githook.message.Policy;
import dev.githook.plan.WizardSetup.Question;
import dev.githook.text.EnumNames;
import dev.githook.text.Lines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the user has said so far. It is saved after every answer, so that no failure makes anyone type it again. */
final class Answers {
    private final Map<Question, String> texts = new EnumMap<>(Question.class);

    /** Footer lines of an amended commit that no question asks about, such as {@code Change-Id}. */
    final List<String> trailers = new ArrayList<>();

    /** Whether the amended header had the {@code !} mark without a note. */
    boolean isMarked;

    String get(Question question) {
        return texts.getOrDefault(question, "");
    }

    void set(Question question, String text) {
        texts.put(question, text);
    }

    /** The answers that would have given this message. */
    static Answers from(Message message, Policy policy) {
        Answers answers = new Answers();
        Header header = message.header().withShortestScope();
        answers.set(Question.TYPE, header.type());
        answers.set(Question.SCOPE, header.scope());
        answers.set(
                Question.SUBJECT,
                header.parsed() && policy.headerPattern().isEmpty() ? header.subject() : header.text());
        answers.set(Question.BODY, message.body());
        answers.set(Question.BREAKING, String.join("\n", message.breakingNotes()));
        answers.isMarked = header.breaking() && message.breakingNotes().isEmpty();
        List<String> noteLines = Lines.of(answers.get(Question.BREAKING));
        List<String> issues = new ArrayList<>();
        for (String line : Lines.of(message.footer())) {
            Message alone = policy.parser().parse("header\n\n" + line);
            if (alone.breakingNotes().isEmpty() && !noteLines.contains(line) && !line.isBlank()) {
                if (alone.references().isEmpty()) {
                    answers.trailers.add(line);
                } else {
                    issues.add(line);
                }
            }
        }
        answers.set(Question.ISSUES, String.join("\n", issues));
        return answers;
    }

    /** Saves the answers. {@code occasion} identifies the commit being made, so that no other commit is offered them. */
    void save(Path file, String occasion) throws IOException {
        KeyValueSection section = new KeyValueSection("answers")
                .put("occasion", occasion)
                .put("trailer", trailers)
                .put("marked", isMarked);
        texts.forEach((question, text) -> section.put(EnumNames.of(question), text));
        Disk.write(file, KeyValueFile.format(List.of(section)));
    }

    /** The answers that were saved on this occasion, if they got as far as a subject. */
    static Optional<Answers> load(Path file, String occasion) throws IOException {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        KeyValueSection section = KeyValueFile.read(file).get(0);
        Answers answers = new Answers();
        Stream.of(Question.values()).forEach(question -> answers.set(question, section.text(EnumNames.of(question))));
        answers.trailers.addAll(section.list("trailer"));
        answers.isMarked = section.flag("marked");
        if (!section.text("occasion").equals(occasion)
                || answers.get(Question.SUBJECT).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(answers);
    }
}
