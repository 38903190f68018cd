package dev.githook.message;

import java.util.ArrayList;
import java.util.List;

/**
 * The outcome for one message.
 *
 * @param ignored whether the message is exempt from the message rules
 * @param correction a header that would pass, or empty when none is evident
 */
public record Verdict(String header, boolean ignored, List<Problem> problems, String correction) {
    public boolean rejects() {
        for (Problem problem : problems) {
            if (problem.level() == Level.ERROR) {
                return true;
            }
        }
        return false;
    }

    public Verdict plus(List<Problem> more) {
        List<Problem> all = new ArrayList<>(problems);
        all.addAll(more);
        return new Verdict(header, ignored, List.copyOf(all), correction);
    }
}
