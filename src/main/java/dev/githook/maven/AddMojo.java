package dev.githook.maven;

import dev.githook.maven.config.Node;
import dev.githook.plan.Hook;
import dev.githook.pom.Markup;
import dev.githook.pom.XmlFile;
import dev.githook.setup.NewJob;
import dev.githook.text.UserError;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Adds a shell job to the POM and installs it. */
@Mojo(name = "add", aggregator = true, threadSafe = true)
public class AddMojo extends EditingMojo {
    /** The hook that gets the job; pre-commit by default. */
    @Parameter(property = "githook.hook")
    private String hook;

    /** The job's id; by default, made from the first words of the command. */
    @Parameter(property = "githook.id")
    private String id;

    /** The shell text to run. */
    @Parameter(property = "githook.run")
    private String run;

    /** Run the job only when a file matches one of these comma-separated patterns. */
    @Parameter(property = "githook.glob")
    private String glob;

    /** Overwrite the job with this id, or without an id the hook's only job. */
    @Parameter(property = "githook.replace")
    private Boolean replace;

    @Override
    void run() throws IOException {
        XmlFile pom = openPom();
        Hook chosen = option("hook", hook).isEmpty() ? Hook.PRE_COMMIT : Hook.named(option("hook", hook));
        String command = option("run", run).strip().replace("\r\n", "\n");
        NewJob job = new NewJob(
                chosen, id(chosen, command), command, option("glob", glob).strip());
        // Reading the job alone finds its mistakes before the POM is touched.
        plan(Node.root(dom(job.alone())), site(pom().getRoot()), false, List.of());
        boolean isInherited = Stream.concat(
                        Owners.parents(owner()).stream().map(Declaration::configurationOf),
                        Declaration.managedIn(owner().getModel()).map(Declaration::configuration).stream())
                .anyMatch(configuration -> configuration
                        .child("hooks")
                        .child(chosen.id())
                        .child(job.id())
                        .isPresent());
        saveAndInstall(
                job.addTo(block().addTo(pom, List.of()), isInherited, flag("replace", replace)),
                (flag("replace", replace) ? "wrote the " : "added the ") + chosen.id() + " job " + job.id());
    }

    private String id(Hook chosen, String command) {
        Node jobs = configuration().child("hooks").child(chosen.id());
        List<String> ids =
                jobs.text().isEmpty() ? jobs.children().stream().map(Node::name).toList() : List.of(chosen.id());
        if (!option("id", id).isEmpty()) {
            return option("id", id);
        }
        String derived = NewJob.idFor(command);
        if (!flag("replace", replace) || ids.isEmpty() || ids.contains(derived)) {
            return derived;
        }
        if (ids.size() > 1) {
            throw new UserError("say which job to replace: set -Dgithook.id to one of " + String.join(", ", ids));
        }
        return ids.get(0);
    }

    private static Xpp3Dom dom(Markup markup) {
        Xpp3Dom element = new Xpp3Dom(markup.name());
        element.setValue(markup.text());
        markup.children().forEach(child -> element.addChild(dom(child)));
        return element;
    }
}
