package dev.githook.run.wizard;

import dev.githook.run.wizard.Prompts.Choice;
import dev.githook.text.Palette;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jline.keymap.BindingReader;
import org.jline.keymap.KeyMap;
import org.jline.terminal.Terminal;
import org.jline.utils.AttributedString;

/** A list to pick from with the arrow keys, which typing narrows down. */
final class Menu {
    static final String CONTROL_C = "\003";

    private enum Key {
        UP,
        DOWN,
        ERASE,
        ACCEPT,
        CANCEL,
        END,
        TEXT,
        OTHER
    }

    private final Terminal terminal;
    private final Palette palette;
    private final String prompt;
    private final List<Choice> choices;
    private String filter = "";
    private int selected;

    Menu(Terminal terminal, Palette palette, String prompt, List<Choice> choices, String preselected) {
        this.terminal = terminal;
        this.palette = palette;
        this.prompt = prompt;
        this.choices = choices;
        this.selected = Math.max(0, choices.stream().map(Choice::value).toList().indexOf(preselected));
    }

    static UserError cancelled() {
        return new UserError("cancelled; your answers so far are kept");
    }

    String pick() {
        BindingReader keys = new BindingReader(terminal.reader());
        KeyMap<Key> map = keyMap();
        try {
            while (true) {
                List<Choice> shown = matching();
                draw(shown);
                switch (Objects.requireNonNullElse(keys.readBinding(map), Key.END)) {
                    case UP -> selected = Math.floorMod(selected - 1, Math.max(1, shown.size()));
                    case DOWN -> selected = Math.floorMod(selected + 1, Math.max(1, shown.size()));
                    case TEXT -> narrow(filter + keys.getLastBinding());
                    case ERASE -> narrow(withoutLastCharacter(filter));
                    case ACCEPT -> {
                        return shown.isEmpty()
                                ? filter.strip()
                                : shown.get(selected).value();
                    }
                    case CANCEL -> throw cancelled();
                    case END -> throw Prompts.endOfInput();
                    case OTHER -> {}
                }
            }
        } finally {
            terminal.writer().print("\r\033[J");
            terminal.flush();
        }
    }

    private static String withoutLastCharacter(String text) {
        if (text.isEmpty()) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(text.length(), -1));
    }

    private void narrow(String text) {
        filter = text;
        selected = 0;
    }

    /** The choices that contain what was typed, those that start with it first. */
    private List<Choice> matching() {
        String typed = filter.toLowerCase(Locale.ROOT);
        return choices.stream()
                .filter(choice -> choice.value().toLowerCase(Locale.ROOT).contains(typed))
                .sorted(Comparator.comparing(
                        choice -> !choice.value().toLowerCase(Locale.ROOT).startsWith(typed)))
                .toList();
    }

    /** Draws the list under the prompt, and leaves the cursor after what was typed. */
    private void draw(List<Choice> shown) {
        int rows = Math.min(shown.size(), Math.max(1, terminal.getSize().getRows() - 2));
        int first = Math.max(0, selected - rows + 1);
        int width = shown.stream()
                .mapToInt(choice -> Printable.width(choice.label()))
                .max()
                .orElse(0);
        StringBuilder screen = new StringBuilder("\r\033[J");
        for (int i = first; i < first + rows; i++) {
            Choice choice = shown.get(i);
            String label = choice.label() + " ".repeat(width - Printable.width(choice.label()) + 2);
            screen.append("\r\n")
                    .append(fit((i == selected ? palette.green("> " + label) : "  " + label)
                            + palette.dim(Printable.line(choice.description()))));
        }
        terminal.writer().print(screen + "\033[A".repeat(rows) + "\r" + fit(prompt + Printable.line(filter)));
        terminal.flush();
    }

    private String fit(String line) {
        return AttributedString.fromAnsi(line)
                .columnSubSequence(0, terminal.getSize().getColumns() - 1)
                .toAnsi();
    }

    private static KeyMap<Key> keyMap() {
        KeyMap<Key> map = new KeyMap<>();
        map.setUnicode(Key.TEXT);
        map.setNomatch(Key.OTHER);
        map.bind(Key.TEXT, KeyMap.range(" -~"));
        map.bind(Key.UP, "\033[A", "\033OA");
        map.bind(Key.DOWN, "\033[B", "\033OB", "\t");
        map.bind(Key.OTHER, "\033[C", "\033OC", "\033[D", "\033OD");
        map.bind(Key.ERASE, "\177", "\b");
        map.bind(Key.ACCEPT, "\r", "\n");
        map.bind(Key.CANCEL, CONTROL_C);
        map.bind(Key.END, "\004");
        return map;
    }
}
