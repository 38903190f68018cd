package dev.githook.builtin.content;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/** The files that are committed or pushed together with a job's own, whether they have changed or not. */
@FunctionalInterface
public interface Neighbours {
    List<FileVersion> find(Predicate<String> paths) throws IOException;
}
