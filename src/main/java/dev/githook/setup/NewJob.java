package dev.githook.setup;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.pom.Element;
import dev.githook.base.pom.Markup;
import dev.githook.base.pom.XmlFile;
import dev.githook.builtin.BuiltIn;
import dev.githook.plan.job.Hook;
import dev.githook.text.DidYouMean;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A job that {@code add} is to write. {@code glob} may be empty, and {@code run} is empty for a built-in job. */
public record NewJob(Hook hook, String id, String run, String glob) {
    private static final Pattern ID = Pattern.compile("[A-Za-z_][\\w.-]*");

    public NewJob {
        if (run.isEmpty() && BuiltIn.find(id).isEmpty()) {
            String builtIn = DidYouMean.to(id, BuiltIn.ids()).orElse("secrets");
            throw new UserError(
                    "say what the job runs, as in \"-Dgithook.run=mvn -q test\", or name a built-in job, as in \"-Dgithook.id="
                            + builtIn + "\"");
        }
        if (id.equals("skip")) {
            throw new UserError("<skip> switches a hook off, so it cannot be a job's id; choose another githook.id");
        }
        if (!ID.matcher(id).matches()) {
            throw new UserError(
                    Printable.quoted(id) + " cannot be a job's id; start with a letter, and use letters, digits and -");
        }
        if (Pattern.compile("[\\p{Cntrl}&&[^\\n\\t]]").matcher(run + glob).find()) {
            throw new UserError("a POM cannot hold the control character in " + Printable.quoted(run + glob));
        }
    }

    /** The job that the goal's parameters describe. Without an id, {@code replace} means the hook's only job. */
    public static NewJob of(
            Hook hook, String id, String run, String glob, boolean replace, ConfigElement configuration) {
        String command = run.strip().replace("\r\n", "\n");
        ConfigElement jobs = configuration.child("hooks").child(hook.id());
        List<String> ids = jobs.text().isEmpty()
                ? jobs.children().stream().map(ConfigElement::name).toList()
                : List.of(hook.id());
        String chosen = id.isEmpty() ? idFor(command) : id;
        if (id.isEmpty() && replace && !ids.isEmpty() && !ids.contains(chosen)) {
            if (ids.size() > 1) {
                throw new UserError("say which job to replace: set githook.id to one of " + String.join(", ", ids));
            }
            chosen = ids.get(0);
        }
        return new NewJob(hook, chosen, command, glob.strip());
    }

    /** The hook in which a job stands unless the user names another. */
    public static Hook usualHook(String id, String run) {
        if (!run.isBlank()) {
            return Hook.PRE_COMMIT;
        }
        return switch (id) {
            case "issue-from-branch" -> Hook.PREPARE_COMMIT_MSG;
            case "pmd" -> Hook.PRE_PUSH; // It compiles, which is too slow for every commit.
            default -> Hook.PRE_COMMIT;
        };
    }
    /** An id from the first words of a command: {@code mvn -q test} gives {@code mvn-test}. */
    public static String idFor(String run) {
        String id = Stream.of(run.split("\\s+"))
                .map(word -> word.substring(word.lastIndexOf('/') + 1))
                .filter(word -> ID.matcher(word).matches())
                .limit(2)
                .collect(Collectors.joining("-"));
        return id.isEmpty() ? "job" : id;
    }

    /** The configuration of which this is the only job. */
    public ConfigElement alone() {
        return ConfigElement.root(
                markup().within(List.of("configuration", "hooks", hook.id())).toXml());
    }

    /**
     * The POM, which has the plugin's entry, with this job in it.
     *
     * @param inherited whether a job with this id comes from a parent or from plugin management
     */
    public XmlFile addTo(XmlFile pom, boolean inherited, boolean replace) {
        Element holder = PluginBlock.holderOfHooks(pom);
        List<String> path = List.of("configuration", "hooks", hook.id());
        Optional<Element> ofHook = holder.find(String.join("/", path));
        if (ofHook.isPresent() && !ofHook.get().text().isEmpty()) {
            if (id.equals(hook.id()) && isSame(ofHook.get())) {
                return pom;
            }
            // The hook has its one command as text. Move that into a job element first, which keeps the hook's name as
            // id.
            return addTo(pom.wrapContent(ofHook.get(), hook.id()), inherited, replace);
        }
        Optional<Element> earlier = ofHook.flatMap(element -> element.find(id));
        if (earlier.filter(this::isSame).isPresent()) {
            return pom;
        }
        if ((inherited || earlier.isPresent()) && !replace) {
            throw new UserError(hook.id() + " has another job called " + id
                    + "; choose another githook.id, or overwrite it with \"-Dgithook.replace\"");
        }
        Markup job = inherited ? markup().withAttribute("combine.self", "override") : markup();
        return earlier.isPresent() ? pom.replace(earlier.get(), job) : pom.append(holder, path, job);
    }

    private boolean isSame(Element job) {
        return markup().matches(job) || (glob.isEmpty() && Markup.text(id, run).matches(job));
    }

    private Markup markup() {
        List<Markup> fields = new ArrayList<>();
        if (!glob.isEmpty()) {
            fields.add(Markup.text("glob", glob));
        }
        if (!run.isEmpty()) {
            fields.add(Markup.text("run", run));
        }
        return Markup.of(id, fields);
    }
}
