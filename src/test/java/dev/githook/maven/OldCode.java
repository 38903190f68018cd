package dev.githook.maven;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A model of a class that breaks Checkstyle's rules MagicNumber and UnusedImports in known places. It is edited at random,
 * and knows which findings the edits have added.
 */
final class OldCode {
    /** Few values, so that new findings have the same messages as old ones. */
    private static final List<Integer> NUMBERS = List.of(7, 42, 60);

    private static final List<String> TYPES = List.of("List", "Map", "Set", "Deque");

    /** A line of code. {@code newRule} names the rule of a finding that an edit has put there, or is null. */
    private record Line(int depth, String code, String newRule) {}

    private final Random random;
    private final List<String> fieldTypes = new ArrayList<>(TYPES.subList(0, 3));
    private final Set<String> newlyUnused = new HashSet<>();
    private final List<List<Line>> methods = new ArrayList<>();
    private String name;
    private String indentation = "\t";
    private String packageName = "shop";
    private int methodsSoFar;

    OldCode(String name, Random random) {
        this.name = name;
        this.random = random;
        for (int i = 0; i < 8; i++) {
            methods.add(method(magicNumber(), null));
        }
    }

    void edit() {
        for (int i = random.nextInt(4); i >= 0; i--) {
            int place = random.nextInt(methods.size());
            switch (random.nextInt(8)) {
                case 0, 1 -> methods.add(place, method(magicNumber(), "MagicNumber"));
                case 2 -> methods.add(place, method(1, null));
                case 3 -> Collections.swap(methods, place, 0);
                case 4 -> indentation = "    ";
                case 5 -> name += "Renamed";
                case 6 -> packageName = "moved";
                default -> removeField();
            }
        }
    }

    private void removeField() {
        if (!fieldTypes.isEmpty()) {
            newlyUnused.add(fieldTypes.remove(0));
        }
    }

    private int magicNumber() {
        return NUMBERS.get(random.nextInt(NUMBERS.size()));
    }

    private List<Line> method(int number, String newRule) {
        methodsSoFar++;
        String method = name.toLowerCase(Locale.ROOT) + "Price" + methodsSoFar;
        return List.of(
                new Line(1, "int " + method + "(int count) {", null),
                new Line(2, "log(\"" + method + "\");", null),
                new Line(2, "return count * " + number + ";", newRule),
                new Line(1, "}", null));
    }

    private List<Line> lines() {
        List<Line> lines = new ArrayList<>(List.of(new Line(0, "package " + packageName + ";", null)));
        for (String type : TYPES) {
            lines.add(
                    new Line(0, "import java.util." + type + ";", newlyUnused.contains(type) ? "UnusedImports" : null));
        }
        lines.add(new Line(0, "class " + name + " {", null));
        fieldTypes.forEach(type -> lines.add(new Line(1, type + " my" + type + ";", null)));
        methods.forEach(lines::addAll);
        lines.add(new Line(0, "}", null));
        return lines;
    }

    String path() {
        return "src/main/java/" + packageName + "/" + name + ".java";
    }

    String text() {
        return lines().stream()
                .map(line -> indentation.repeat(line.depth()) + line.code() + "\n")
                .collect(Collectors.joining());
    }

    /** Each as "path:line [rule]". */
    List<String> newFindings() {
        List<Line> lines = lines();
        return IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).newRule() != null)
                .mapToObj(i -> path() + ":" + (i + 1) + " [" + lines.get(i).newRule() + "]")
                .toList();
    }
}
