package dev.githook.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Rows of text in aligned columns. */
public final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    public Table(String... headings) {
        add(headings);
    }

    public void add(String... cells) {
        rows.add(Stream.of(cells).map(Printable::line).toList());
    }

    public List<String> lines() {
        return rows.stream().map(this::align).toList();
    }

    private String align(List<String> row) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < row.size(); i++) {
            int column = i;
            int width = rows.stream()
                    .mapToInt(other -> Printable.width(other.get(column)))
                    .max()
                    .orElse(0);
            line.append(row.get(i)).append(" ".repeat(width - Printable.width(row.get(i)) + 2));
        }
        return line.toString().stripTrailing();
    }
}
