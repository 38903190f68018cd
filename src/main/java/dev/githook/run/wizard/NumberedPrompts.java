package dev.githook.run.wizard;

import dev.githook.text.Printable;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;

/** Questions as plain lines, for an IDE's console or a pipe. Each takes one line of input. */
record NumberedPrompts(BufferedReader in, PrintStream out) implements Prompts {
    private static final String CLEAR = "-";

    @Override
    public String choose(String question, List<Choice> choices, String preselected) {

        for (int i = 0; i < choices.size(); i++) {
            out.println(String.format(
                            Locale.ROOT,
                            "  %2d) %-10s %s",
                            i + 1,
                            choices.get(i).label(),
                            Printable.line(choices.get(i).description()))
                    .stripTrailing());
        }
        String answer = line(question + " (number or name)", preselected, 0);
        if (!answer.matches("\\d{1,4}")) {
            return answer;
        }
        int number = Integer.parseInt(answer);
        if (number < 1 || number > choices.size()) {
            return choose(question, choices, preselected); // Ask again.
        }
        return choices.get(number - 1).value();
    }

    @Override
    public String line(String question, String initial, int limit) {
        String room = limit > 0 ? " (" + limit + " characters left)" : "";
        String kept = initial.isEmpty() ? "" : " [" + Printable.line(initial) + "; " + CLEAR + " for none]";
        out.print(Printable.line(question) + room + kept + ": ");
        out.flush();
        try {
            String answer = in.readLine();
            if (answer == null) {
                out.println();
                throw Prompts.endOfInput();
            }
            if (answer.isBlank()) {
                return initial;
            }
            return answer.strip().equals(CLEAR) ? "" : answer.strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void say(String text) {
        out.println(text);
    }

    @Override
    public void close() {
        out.flush();
    }
}
