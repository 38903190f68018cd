package dev.githook.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The spelling of enum constants in the POM and in stored files: {@code PRE_COMMIT} is {@code pre-commit}. */
public final class EnumNames {
    private EnumNames() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static List<String> all(Enum<?>[] constants) {
        List<String> names = new ArrayList<>();
        for (Enum<?> constant : constants) {
            names.add(of(constant));
        }
        return names;
    }

    public static <E extends Enum<E>> Optional<E> find(E[] constants, String name) {
        for (E constant : constants) {
            if (of(constant).equals(name)) {
                return Optional.of(constant);
            }
        }
        return Optional.empty();
    }

    /** The constant with this name; {@code noun} says in the error what kind of thing was unknown. */
    public static <E extends Enum<E>> E parse(E[] constants, String name, String noun) {
        Optional<E> found = find(constants, name);
        if (found.isEmpty()) {
            throw new UserError(unknown(noun, name, all(constants)));
        }
        return found.get();
    }

    public static String unknown(String noun, String name, Collection<String> known) {
        return noun + " " + Printable.quoted(name) + " is unknown; " + DidYouMean.hint(name, known);
    }

    public static <E extends Enum<E>> List<E> parseAll(E[] constants, List<String> names, String noun) {
        List<E> parsed = new ArrayList<>();
        for (String name : names) {
            parsed.add(parse(constants, name, noun));
        }
        return parsed;
    }
}
