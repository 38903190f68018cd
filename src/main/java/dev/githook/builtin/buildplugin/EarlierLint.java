package dev.githook.builtin.buildplugin;

import dev.githook.builtin.content.Base;
import dev.githook.builtin.content.FileVersion;
import dev.githook.text.Printable;
import java.io.IOException;
import java.util.List;

/** Runs a job's linter on earlier versions of its files, with today's settings. */
@FunctionalInterface
public interface EarlierLint {
    /** The violations in these files of a base. A file that cannot be checked has none, so all of today's count. */
    List<Violation> violationsIn(Base base, List<FileVersion> versions) throws IOException;

    /** Tells the user why old findings are reported. */
    static String noteOnUnchecked(List<String> paths) {
        return "the earlier version of " + Printable.names(paths) + " could not be checked, so old findings count too";
    }
}
