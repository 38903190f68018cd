package dev.githook.plan.job;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.files.KeyValueSection;
import dev.githook.text.EnumNames;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** The kinds of job. A kind's name is its element in the POM and its name in a plan file. */
@SuppressWarnings("ImmutableEnumChecker") // the fields are functions without state and an unmodifiable list
public enum JobKind {
    RUN(RunAction::read, RunAction::load),
    SCRIPT(ScriptAction::read, ScriptAction::load, "args"),
    MAVEN(MavenAction::read, MavenAction::load),
    TOOL(ToolAction::read, ToolAction::load, "args", "mainClass", "jvmArgs"),
    USE(BuiltInAction::read, BuiltInAction::load, BuiltInAction.FIELDS);

    /** Reads an action from the element of its job. */
    @FunctionalInterface
    interface PomReader {
        Action read(ConfigElement job, JobReader reader) throws IOException;
    }

    private final PomReader fromPom;
    private final Function<KeyValueSection, Action> fromPlan;
    private final List<String> fields;

    JobKind(PomReader fromPom, Function<KeyValueSection, Action> fromPlan, String... fields) {
        this.fromPom = fromPom;
        this.fromPlan = fromPlan;
        this.fields = List.of(fields);
    }

    Action read(ConfigElement job, JobReader reader) throws IOException {
        return fromPom.read(job, reader);
    }

    Action load(KeyValueSection section) {
        return fromPlan.apply(section);
    }

    /** The elements that only jobs of this kind have. */
    List<String> fields() {
        return fields;
    }

    String id() {
        return EnumNames.of(this);
    }
}
