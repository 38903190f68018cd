package dev.githook.builtin.secret;

import dev.githook.base.shell.Sh;
import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.List;

/** Reads the tables of this package's resources. A row is a line, with " | " between its columns. */
final class ResourceTable {
    private ResourceTable() {}

    static List<List<String>> rows(String resource) {
        List<List<String>> rows = new ArrayList<>();
        for (String line : Lines.of(Sh.resource(ResourceTable.class, resource))) {
            if (!line.isEmpty() && !line.startsWith("#")) {
                List<String> columns = new ArrayList<>();
                for (String column : Lines.split(line.replace(" | ", "\t"), '\t')) {
                    columns.add(column.strip());
                }
                rows.add(columns);
            }
        }
        return rows;
    }
}
