package dev.githook.run.resident;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.shell.Caller;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a hook's script sends.
 *
 * @param java the one that the script would start, with the name of {@code jar}
 * @param words the arguments that such a JVM would get
 */
public record Request(
        int umask,
        String java,
        String jar,
        long caller,
        List<String> words,
        String directory,
        Map<String, String> environment) {
    static Request readFrom(Slot slot) throws IOException {
        int umask = Integer.parseInt(new String(slot.read('\n'), UTF_8), 8);
        String java = field(slot);
        String jar = field(slot);
        String script = field(slot);
        long caller = Long.parseLong(field(slot));
        List<String> words = new ArrayList<>();
        for (int left = Integer.parseInt(field(slot)); left > 0; left--) {
            words.add(field(slot));
        }
        words.addAll(0, List.of(field(slot), field(slot), field(slot), field(slot)));
        String directory = field(slot);
        Map<String, String> environment = new HashMap<>();
        for (String entry = field(slot); !entry.isEmpty(); entry = field(slot)) {
            int sign = entry.indexOf('=');
            environment.put(entry.substring(0, Math.max(0, sign)), entry.substring(sign + 1));
        }
        environment.put(Caller.SCRIPT, script);
        return new Request(umask, java, jar, caller, words, directory, environment);
    }

    private static String field(Slot slot) throws IOException {
        return new String(slot.read('\0'), UTF_8);
    }

    /** Whether it has all arrived as it was: {@code env -0} has worked, and every byte is UTF-8. */
    boolean isWhole() {
        return environment.containsKey("GITHOOK_SETTINGS")
                && !environment.containsKey("")
                && (words + directory + environment).indexOf('\ufffd') < 0;
    }

    /** It does not if the script's ids are those of a container, or once git has ended. */
    boolean hasItsCaller() {
        Optional<ProcessHandle> parent = Caller.of(environment);
        return parent.isPresent() && parent.get().pid() == caller;
    }
}
