package dev.githook.plan.job;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.base.files.KeyValueSection;
import dev.githook.base.project.ProjectFiles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A field that every job has. Its one line here gives its element in the POM, its key in a plan file, its type and its
 * default.
 */
public final class JobField<T> {
    private static final List<JobField<?>> ALL = new ArrayList<>();

    public static final JobField<List<String>> GLOB = add("glob", "glob", new FieldType.Globs(), List.of());
    public static final JobField<List<String>> EXCLUDE = add("exclude", "exclude", new FieldType.Globs(), List.of());
    public static final JobField<Boolean> TEXT_ONLY = add("textOnly", "text-only", new FieldType.Flag(), false);
    public static final JobField<List<String>> BRANCHES = add("branches", "branch", new FieldType.Globs(), List.of());
    public static final JobField<List<Job.Skip>> SKIP =
            add("skip", "skip", new FieldType.Choices<>(Job.Skip.class), List.of());
    public static final JobField<Job.OnChange> ON_CHANGE =
            add("onChange", "on-change", new FieldType.Choice<>(Job.OnChange.class), Job.OnChange.STAGE);
    public static final JobField<String> DIRECTORY = add("directory", "directory", new FieldType.Directory(), "");
    public static final JobField<List<Setting>> ENV = add("env", "env", new FieldType.Variables(), List.of());
    public static final JobField<Integer> TIMEOUT = add("timeout", "timeout", new FieldType.Count("seconds"), 0);
    public static final JobField<String> HINT = add("hint", "hint", new FieldType.Text(), "");
    public static final JobField<Boolean> INTERACTIVE = add("interactive", "interactive", new FieldType.Flag(), false);
    public static final JobField<Job.OnFailure> ON_FAILURE =
            add("onFailure", "on-failure", new FieldType.Choice<>(Job.OnFailure.class), Job.OnFailure.STOP);
    public static final JobField<Boolean> ISOLATED = add("isolated", "isolated", new FieldType.Flag(), false);

    /** A field with the value that one job gives it. */
    public record Value<T>(JobField<T> field, T value) {
        void store(KeyValueSection section) {
            section.put(field.key, field.type.store(value));
        }

        boolean isDefault() {
            return value.equals(field.fallback);
        }

        /** Those of the field's {@link JobField#choices} that this value has. */
        List<String> choices() {
            List<String> chosen = new ArrayList<>(field.type.store(value));
            chosen.retainAll(field.choices());
            return chosen;
        }
    }

    private final String element;
    private final String key;
    private final FieldType<T> type;
    private final T fallback;

    private JobField(String element, String key, FieldType<T> type, T fallback) {
        this.element = element;
        this.key = key;
        this.type = type;
        this.fallback = fallback;
    }

    private static <T> JobField<T> add(String element, String key, FieldType<T> type, T fallback) {
        JobField<T> field = new JobField<>(element, key, type, fallback);
        ALL.add(field);
        return field;
    }

    static List<JobField<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    String element() {
        return element;
    }

    List<String> choices() {
        return type.choices();
    }

    Value<T> read(ConfigElement job, ProjectFiles projectFiles) {
        ConfigElement child = job.child(element);
        return new Value<>(this, child.isEmpty() ? fallback : type.read(child, projectFiles));
    }

    Value<T> load(KeyValueSection section) {
        List<String> lines = section.list(key);
        return new Value<>(this, lines.isEmpty() ? fallback : type.load(lines));
    }
}
