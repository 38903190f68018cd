package dev.githook.builtin.content;

/** The rule that a finding breaks. Its {@link #id} stays the same in every release, so that reports can be compared. */
public sealed interface RuleId {
    String id();

    /** A rule of a built-in job. The id is the job's name, or one below it, such as {@code secrets/token}. */
    record Own(String id) implements RuleId {}

    /** A rule of a project's linter, with the name that the linter gives it, such as {@code AvoidStarImport}. */
    record OfLinter(String linter, String name) implements RuleId {
        @Override
        public String id() {
            return linter + "/" + name;
        }
    }
}
