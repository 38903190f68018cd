package dev.githook.run.task;

import dev.githook.base.project.Project;
import dev.githook.text.Lines;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The value of <code>{modules}</code>: the modules that must be built again after a change to some files. */
final class TouchedModules {
    private TouchedModules() {}

    /** The modules' directories, relative to the top of the work tree. */
    static Set<String> of(Task task, List<String> files) {
        Project project = task.project();
        Set<String> directories = new LinkedHashSet<>();
        for (String path : Stream.concat(files.stream(), task.others().stream()).toList()) {
            Optional<Project.Module> owner = project.moduleOf(path);
            directories.add(owner.map(Project.Module::directory).orElse(project.directory()));
            if (path.equals(project.pom())) {
                project.modules().forEach(module -> directories.add(module.directory()));
            } else if (owner.isPresent() && path.equals(owner.get().directory() + "/pom.xml")) {
                addWithDescendants(owner.get(), project, new HashSet<>(), directories);
            }
        }
        for (Project.Module module : project.modules()) {
            // Maven refuses a -pl that names a module outside the reactor.
            if (!namedProfiles(task).containsAll(module.profiles())
                    || !Files.isDirectory(task.root().resolve(module.directory()))) {
                directories.remove(module.directory());
            }
        }
        return directories;
    }

    /** A POM matters to the modules below it and to those that inherit from it. */
    private static void addWithDescendants(
            Project.Module changed, Project project, Set<String> seen, Set<String> directories) {
        directories.add(changed.directory());
        for (Project.Module module : project.modules()) {
            boolean depends = module.parentId().equals(changed.artifactId())
                    || module.directory().startsWith(changed.directory() + "/");
            if (depends && !seen.contains(module.directory())) {
                seen.add(module.directory());
                addWithDescendants(module, project, seen, directories);
            }
        }
    }

    private static Set<String> namedProfiles(Task task) {
        Set<String> profiles = new HashSet<>();
        Matcher option = Pattern.compile("(?<!\\S)(?:-P|--activate-profiles)[ =]*['\"]?([^\\s'\"]+)")
                .matcher(task.job().action().text());
        while (option.find()) {
            profiles.addAll(Lines.items(option.group(1).replace("+", "").replace("?", "")));
        }
        return profiles;
    }
}
