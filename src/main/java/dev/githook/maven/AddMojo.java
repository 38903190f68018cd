package dev.githook.maven;

import dev.githook.maven.config.Node;
import dev.githook.plan.Hook;
import dev.githook.pom.XmlFile;
import dev.githook.setup.NewJob;
import dev.githook.text.UserError;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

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
        requireValid(job);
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
                "added the " + chosen.id() + " job " + job.id());
    }

    private String id(Hook chosen, String command) {
        Node jobs = configuration().child("hooks").child(chosen.id());
        List<String> ids =
                jobs.text().isEmpty() ? jobs.children().stream().map(Node::name).toList() : List.of(chosen.id());
        boolean meansTheOnlyJob = flag("replace", replace) && ids.size() == 1;
        return !option("id", id).isEmpty() ? option("id", id) : meansTheOnlyJob ? ids.get(0) : NewJob.idFor(command);
    }

    private void requireValid(NewJob job) throws IOException {
        try {
            plan(
                    Node.root(Xpp3DomBuilder.build(new StringReader(job.alone().render("", "")))),
                    site(pom().getRoot()),
                    false,
                    List.of());
        } catch (XmlPullParserException e) {
            throw new UserError("the job cannot be written as XML: " + e.getMessage(), e);
        }
    }
}
