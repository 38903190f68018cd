package dev.githook.plan;

import dev.githook.files.Stanza;
import dev.githook.text.Names;
import dev.githook.text.UserError;

/** A job in a plan file. */
final class JobStanza {
    private JobStanza() {}

    static Stanza of(Job job) {
        Stanza stanza = new Stanza("job").put("hook", job.hook().id()).put("id", job.id());
        if (job.action() instanceof Action.Script script) {
            stanza.put("kind", "script").put("path", script.path()).put("origin", Names.of(script.origin()));
        } else if (job.action() instanceof Action.Tool tool) {
            stanza.put("kind", "tool")
                    .put("coordinates", tool.coordinates())
                    .put("jar", tool.classPath())
                    .put("main-class", tool.mainClass())
                    .put("jvm-args", tool.jvmArgs());
        } else {
            stanza.put("kind", job.action() instanceof Action.Maven ? "maven" : "run");
        }
        return stanza.put("text", job.action().text())
                .put("glob", job.condition().globs())
                .put("exclude", job.condition().excludes())
                .put("branch", job.condition().branches())
                .put("skip", PlanFile.names(job.condition().skipDuring()))
                .put("on-change", Names.of(job.onChange()))
                .put("directory", job.directory())
                .put("env", PlanFile.pairs(job.env()))
                .put("timeout", Integer.toString(job.timeout()))
                .put("hint", job.hint())
                .put("interactive", job.interactive());
    }

    static Job read(Stanza stanza) {
        return new Job(
                Hook.named(stanza.text("hook")),
                stanza.text("id"),
                action(stanza),
                new Job.Condition(
                        stanza.list("glob"),
                        stanza.list("exclude"),
                        stanza.list("branch"),
                        PlanFile.constants(Job.Operation.values(), stanza.list("skip"))),
                Names.parse(Job.OnChange.values(), stanza.text("on-change"), "onChange"),
                stanza.text("directory"),
                PlanFile.settings(stanza.list("env")),
                Integer.parseInt(stanza.text("timeout")),
                stanza.text("hint"),
                stanza.flag("interactive"));
    }

    private static Action action(Stanza stanza) {
        String text = stanza.text("text");
        return switch (stanza.text("kind")) {
            case "run" -> new Action.Run(text);
            case "maven" -> new Action.Maven(text);
            case "script" ->
                new Action.Script(
                        stanza.text("path"),
                        Names.parse(Action.Script.Origin.values(), stanza.text("origin"), "origin"),
                        text);
            case "tool" ->
                new Action.Tool(
                        stanza.text("coordinates"),
                        stanza.list("jar"),
                        stanza.text("main-class"),
                        stanza.text("jvm-args"),
                        text);
            default ->
                throw new UserError("the plan has a kind of job that this version lacks; run: mvn githook:install");
        };
    }
}
