package dev.githook.setup;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.files.Disk;
import dev.githook.base.pom.Element;
import dev.githook.base.pom.Markup;
import dev.githook.base.pom.XmlFile;
import dev.githook.plan.ReplacedTool;
import dev.githook.plan.job.Hook;
import dev.githook.text.EnumNames;
import dev.githook.text.Printable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What {@code init} adds to the POM, and what it tells the user. */
public final class Adoption {
    /** A job for a hook. */
    record NewEntry(Hook hook, Markup job) {}

    private final Path pomDirectory;
    private final List<NewEntry> jobs = new ArrayList<>();
    private final List<Markup> settings = new ArrayList<>();
    private final List<Markup> replaced = new ArrayList<>();
    private final Set<Hook> parallel = EnumSet.noneOf(Hook.class);
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    Adoption(Path pomDirectory) {
        this.pomDirectory = pomDirectory;
    }

    public List<String> notes() {
        return notes;
    }

    public List<String> warnings() {
        return warnings;
    }

    /**
     * Adds a job that runs in a directory. Its id is made valid and unique, and a built-in job that has its own id
     * needs no {@code <use>}.
     */
    void addJob(Hook hook, String name, Path directory, List<Markup> fields) {
        String base = name.replaceAll("[^\\w.-]+", "-").replaceFirst("^(?![A-Za-z_])|^(?=skip$|(?i:xml))", "job-");
        String id = base;
        for (int number = 2; has(hook, id); number++) {
            id = base + "-" + number;
        }
        List<Markup> all = new ArrayList<>(fields);
        all.remove(Markup.text("use", id));
        if (!directory.equals(pomDirectory)) {
            all.add(Markup.text("directory", Disk.slashed(pomDirectory.relativize(directory))));
        }
        jobs.add(new NewEntry(hook, new Markup(id, "", "", all)));
    }

    void addSetting(Markup setting) {
        settings.add(setting);
    }

    void runInParallel(Hook hook) {
        parallel.add(hook);
    }

    /** Records how much of a tool's configuration has become jobs. */
    void finish(ReplacedTool tool, String file, Collection<String> translated, boolean isComplete) {
        String name = EnumNames.of(tool);
        if (isComplete) {
            replace(tool);
            notes.add("all of " + file + " is in the POM now. You can delete it and remove " + name);
        } else if (tool.skipVariable().isEmpty()) {
            notes.add(name + " keeps running where it is installed. Remove the translated entries from " + file
                    + ", or they run twice");
        } else {
            if (!translated.isEmpty()) {
                replaced.add(Markup.text(name, String.join(",", translated)));
            }
            notes.add("keep " + file + " for the entries that were not translated. Where " + name
                    + "'s hook is installed, it still runs those, and only those");
        }
    }

    void replace(ReplacedTool tool) {
        replaced.removeIf(earlier -> earlier.name().equals(EnumNames.of(tool)));
        replaced.add(Markup.text(EnumNames.of(tool), ReplacedTool.ALL));
    }

    void notTranslated(String file, String entry, String reason) {
        warnings.add(file + ": " + Printable.quoted(entry) + " was not translated: " + Printable.line(reason));
    }

    /** Whether any new job's text has this in it. */
    boolean mentions(String text) {
        return jobs.stream().anyMatch(entry -> entry.job().render("", "").contains(text));
    }

    /** The new settings and jobs by themselves. */
    public ConfigElement alone() {
        List<Markup> hooks = Stream.of(Hook.values())
                .map(hook -> new Markup(
                        hook.id(),
                        "",
                        "",
                        jobs.stream()
                                .filter(entry -> entry.hook() == hook)
                                .map(NewEntry::job)
                                .toList()))
                .filter(hook -> !hook.children().isEmpty())
                .toList();
        return ConfigElement.root(NewJob.xml(Markup.of("configuration", new Markup("hooks", "", "", hooks))));
    }

    /** The POM, which has the plugin's entry, with all that the project's configuration does not have yet. */
    public XmlFile addTo(XmlFile pom, ConfigElement existing) {
        XmlFile edited = pom;
        for (Markup setting : settings) {
            edited = existing.child(setting.name()).isPresent() ? edited : append(edited, List.of(), setting);
        }
        for (NewEntry entry : jobs) {
            String hook = entry.hook().id();
            Optional<Element> inPom = PluginBlock.holderOfHooks(edited).find("configuration/hooks/" + hook);
            if (existing.child("hooks").child(hook).child(entry.job().name()).isPresent()) {
                continue;
            }
            edited = inPom.filter(element -> !element.text().isEmpty()).isPresent()
                    ? edited.wrapContent(inPom.get(), hook)
                    : edited;
            edited = inPom.isPresent()
                    ? append(edited, List.of("hooks", hook), entry.job())
                    : append(
                            edited,
                            List.of("hooks"),
                            new Markup(
                                    hook,
                                    parallel.contains(entry.hook()) ? " parallel=\"true\"" : "",
                                    "",
                                    List.of(entry.job())));
        }
        for (Markup tool : replaced) {
            edited = existing.child("replaces").child(tool.name()).isPresent()
                    ? edited
                    : append(edited, List.of("replaces"), tool);
        }
        return edited;
    }

    private static XmlFile append(XmlFile pom, List<String> path, Markup markup) {
        return pom.append(
                PluginBlock.holderOfHooks(pom),
                Stream.concat(Stream.of("configuration"), path.stream()).toList(),
                markup);
    }

    private boolean has(Hook hook, String id) {
        return jobs.stream()
                .anyMatch(entry -> entry.hook() == hook && entry.job().name().equals(id));
    }
}
