package dev.githook.run.wizard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.githook.text.Palette;
import dev.githook.text.Printable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.Reference;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;

/** Questions on a real terminal, with line editing and a {@link Menu}. */
final class TerminalPrompts implements Prompts {
    private final Terminal terminal;
    private final Attributes original;
    private final Palette palette = Palette.of(true, System.getenv());

    private TerminalPrompts(Terminal terminal) {
        this.terminal = terminal;
        this.original = terminal.enterRawMode();
        // As a key rather than a signal, Ctrl-C ends the wizard alone, and not the Maven or git above it.
        Attributes raw = terminal.getAttributes();
        raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
        terminal.setAttributes(raw);
    }

    /** Nothing where input or output is not a terminal that can move its cursor. */
    static Optional<Prompts> open() throws IOException {
        try {
            Terminal terminal = TerminalBuilder.builder()
                    .system(true)
                    .dumb(false)
                    .encoding(UTF_8)
                    .graphemeCluster(false)
                    .build();
            if (terminal.getType().startsWith(Terminal.TYPE_DUMB)
                    || terminal.getSize().getColumns() == 0) {
                terminal.close();
                return Optional.empty();
            }
            return Optional.of(new TerminalPrompts(terminal));
        } catch (IllegalStateException noTerminal) {
            return Optional.empty();
        }
    }

    @Override
    public String choose(String question, List<Choice> choices, String preselected) {
        String value = new Menu(terminal, palette, prompt(question), choices, preselected).pick();
        say(prompt(question) + new Choice(value, "").label());
        return value;
    }

    @Override
    public String line(String question, String initial, int limit) {
        Countdown countdown = new Countdown(limit);
        LineReader reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .highlighter(countdown)
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.ERASE_LINE_ON_FINISH, true)
                .build();
        reader.getWidgets().put("cancel", () -> {
            throw new UserInterruptException("");
        });
        requireNonNull(reader.getKeyMaps().get(LineReader.MAIN)).bind(new Reference("cancel"), Menu.CONTROL_C);
        try {
            // A per cent sign starts a placeholder in JLine's prompts.
            String answer = reader.readLine(prompt(question).replace("%", "%%"), null, initial)
                    .strip();
            say(prompt(question) + Printable.line(answer));
            return answer;
        } catch (UserInterruptException e) {
            throw Menu.cancelled();
        } catch (EndOfFileException e) {
            throw Prompts.endOfInput();
        }
    }

    @Override
    public void say(String text) {
        terminal.writer().println(text);
        terminal.flush();
    }

    @Override
    public void close() throws IOException {
        terminal.setAttributes(original);
        terminal.close();
    }

    private String prompt(String question) {
        return palette.green("? ") + Printable.line(question) + ": ";
    }

    /** Shows after the text how many characters are left. */
    private final class Countdown extends DefaultHighlighter {
        private final int limit;

        Countdown(int limit) {
            this.limit = limit;
        }

        @Override
        public AttributedString highlight(LineReader reader, String buffer) {
            int left = limit - buffer.codePointCount(0, buffer.length());
            String note = "";
            if (limit > 0 && left >= 0) {
                note = palette.dim("  (" + left + " left)");
            } else if (limit > 0) {
                note = palette.red("  (" + -left + " too many)");
            }
            return new AttributedStringBuilder()
                    .append(super.highlight(reader, buffer))
                    .ansiAppend(note)
                    .toAttributedString();
        }
    }
}
