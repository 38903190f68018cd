package dev.githook.maven.effectivepom;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.base.files.Disk;
import dev.githook.base.shell.Sh;
import dev.githook.builtin.adapter.BuildPlugins;
import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.Reason;
import dev.githook.text.UserError;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Build;
import org.apache.maven.model.BuildBase;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginContainer;
import org.apache.maven.model.Profile;
import org.apache.maven.model.ReportPlugin;
import org.apache.maven.project.DefaultProjectBuildingRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.apache.maven.project.ProjectBuildingException;
import org.apache.maven.project.ProjectBuildingRequest;
import org.apache.maven.project.ProjectBuildingResult;
import org.apache.maven.settings.io.DefaultSettingsReader;
import org.apache.maven.settings.io.SettingsReader;
import org.jspecify.annotations.Nullable;

/**
 * The effective models of a whole reactor, whichever modules the present build was asked for.
 *
 * @param modules the project and its modules. A module comes after the one whose directory it is in.
 * @param root the directory in which a build of them starts
 * @param properties the user and system properties of that build
 * @param mavenOptions what its command line has that a plain {@code mvn} does not, as sh text
 */
public record Reactor(
        List<MavenProject> modules, Path root, Properties properties, MavenConfig config, String mavenOptions) {
    /**
     * As a plain {@code mvn} in the POM's directory reads them. The options of the present build do not count: {@code
     * -Pquick} or {@code -Dspotless.skip} is for that build, and must not change what a hook does.
     */
    static Reactor plain(Path pom, MavenSession session, ProjectBuilder builder) throws IOException {
        MavenConfig config = MavenConfig.around(Disk.parent(pom), session.getUserProperties());
        List<String> profiles = new ArrayList<>(config.profiles());
        for (File file : settingsFiles(session)) {
            profiles.addAll(new DefaultSettingsReader()
                    .read(file, Map.of(SettingsReader.IS_STRICT, false))
                    .getActiveProfiles());
        }
        return read(pom, session, builder, config, config.properties(), profiles, "");
    }

    /**
     * Reads the models with the present build's profiles and properties, since some projects cannot be read without
     * them. Properties that skip or narrow a formatter, such as {@code -Dspotless.skip}, are left out.
     */
    public static Reactor asBuilt(Path pom, MavenSession session, ProjectBuilder builder) throws IOException {
        MavenConfig config = MavenConfig.around(Disk.parent(pom), session.getUserProperties());
        List<Setting> properties = new ArrayList<>(config.properties());
        for (String name : session.getUserProperties().stringPropertyNames()) {
            if (!BuildPlugins.isSwitch(name)) {
                properties.add(new Setting(name, session.getUserProperties().getProperty(name)));
            }
        }
        List<String> profiles = new ArrayList<>(session.getRequest().getActiveProfiles());
        session.getRequest().getInactiveProfiles().forEach(profile -> profiles.add("!" + profile));
        String mavenOptions = "";
        if (!profiles.isEmpty()) {
            mavenOptions = Sh.quote("-P" + String.join(",", profiles)) + " ";
        }
        return read(pom, session, builder, config, properties, profiles, mavenOptions);
    }

    /** The user's and the installation's {@code settings.xml}, if they exist and are not empty. */
    public static List<File> settingsFiles(MavenSession session) {
        List<File> files = new ArrayList<>();
        for (File file : new File[] {
            session.getRequest().getUserSettingsFile(), session.getRequest().getGlobalSettingsFile()
        }) {
            if (file != null && file.isFile() && file.length() > 0) {
                files.add(file);
            }
        }
        return files;
    }

    private static Reactor read(
            Path pom,
            MavenSession session,
            ProjectBuilder builder,
            MavenConfig config,
            List<Setting> given,
            List<String> profiles,
            String mavenOptions)
            throws IOException {
        ProjectBuildingRequest request = new DefaultProjectBuildingRequest(session.getProjectBuildingRequest());
        Properties user = new Properties();
        given.forEach(property -> user.setProperty(property.name(), property.value()));
        Properties all = new Properties();
        all.putAll(request.getSystemProperties());
        // Maven 3 has copied the build's -D options into the system properties, so remove them. Keep java.* and
        // os.*, which are needed to activate profiles.
        session.getUserProperties().stringPropertyNames().stream()
                .filter(name -> !name.matches("(java|os)\\..*"))
                .forEach(all::remove);
        // A property in MAVEN_OPTS that skips or narrows a formatter is also meant for one build only.
        for (String name : all.stringPropertyNames()) {
            if (BuildPlugins.isSwitch(name) && !name.startsWith("env.") && !config.givesTheJvm(name)) {
                all.remove(name);
            }
        }
        all.setProperty("user.dir", Disk.parent(pom).toString());
        all.setProperty("maven.multiModuleProjectDirectory", config.base().toString());
        all.putAll(user);
        request.setUserProperties(user).setSystemProperties(all).setResolveDependencies(false);
        request.setActiveProfileIds(ids(profiles, id -> !isSwitchedOff(id)));
        request.setInactiveProfileIds(ids(profiles, Reactor::isSwitchedOff));
        try {
            List<MavenProject> modules = builder.build(List.of(pom.toFile()), true, request).stream()
                    .map(ProjectBuildingResult::getProject)
                    .sorted(Comparator.comparing(
                            project -> project.getBasedir().toPath().normalize()))
                    .toList();
            return new Reactor(modules, Disk.parent(pom), all, config, mavenOptions);
        } catch (ProjectBuildingException e) {
            throw new UserError("Maven cannot read the modules of " + pom + ": " + Lines.first(Reason.of(e)), e);
        }
    }

    private static boolean isSwitchedOff(String profile) {
        return profile.matches("[!-].*");
    }

    /** The ids of the wanted profiles, without the signs that {@code -P} allows before an id. */
    private static List<String> ids(List<String> profiles, Predicate<String> isWanted) {
        return profiles.stream()
                .filter(isWanted)
                .map(id -> id.replaceFirst("^[!+?-]+", ""))
                .toList();
    }

    /** The built-in jobs whose plugins a module uses, or for which a POM of the project has settings in {@code <pluginManagement>}. */
    public List<String> jobs() {
        return BuildPlugins.ALL.stream()
                .filter(plugin -> isInBuild(plugin) || modules.stream().anyMatch(module -> configures(module, plugin)))
                .map(plugin -> plugin.job)
                .distinct()
                .toList();
    }

    /** Where the project's own POMs name a plugin that the build does not use. */
    public Optional<String> placeOfUnused(BuildPlugin plugin) {
        List<Model> models =
                modules.stream().map(MavenProject::getOriginalModel).toList();
        for (Model model : models) {
            for (Profile profile : model.getProfiles()) {
                if (declares(profile.getBuild(), plugin)) {
                    return Optional.of(
                            "the profile " + Printable.line(profile.getId()) + ", which this build does not activate");
                }
            }
        }
        if (models.stream().anyMatch(model -> declares(model.getBuild(), plugin))) {
            return Optional.of("<pluginManagement>, without settings, and no module uses it");
        }
        if (models.stream().anyMatch(model -> reportsOf(model, plugin).findAny().isPresent())) {
            return Optional.of("<reporting>, which only the project's site uses");
        }
        return Optional.empty();
    }

    /** The configurations that the modules have for a plugin under {@code <reporting>}. No goal of a build reads those. */
    public List<ConfigElement> reportSettings(BuildPlugin plugin) {
        List<ConfigElement> settings = new ArrayList<>();
        for (MavenProject module : modules) {
            for (ReportPlugin report : reportsOf(module.getModel(), plugin).toList()) {
                settings.add(MavenXml.element(report.getConfiguration()));
                report.getReportSets().forEach(set -> settings.add(MavenXml.element(set.getConfiguration())));
            }
        }
        return settings;
    }

    private static Stream<ReportPlugin> reportsOf(Model model, BuildPlugin plugin) {
        return Stream.ofNullable(model.getReporting())
                .flatMap(reporting -> reporting.getPlugins().stream())
                .filter(report -> report.getKey().equals(plugin.key));
    }

    private static boolean declares(@Nullable BuildBase build, BuildPlugin plugin) {
        return pluginsOf(build).anyMatch(declared -> declared.getKey().equals(plugin.key));
    }

    /** The plugins that a POM's or a profile's {@code <build>} uses or manages. */
    static Stream<Plugin> pluginsOf(@Nullable BuildBase build) {
        if (build == null) {
            return Stream.of();
        }
        return Stream.<PluginContainer>concat(Stream.of(build), Stream.ofNullable(build.getPluginManagement()))
                .flatMap(container -> container.getPlugins().stream());
    }

    boolean isInBuild(BuildPlugin plugin) {
        return modules.stream().anyMatch(module -> module.getPlugin(plugin.key) != null);
    }

    /** A company's parent POM manages many plugins that a project never uses, so only the module's own POM counts. */
    private static boolean configures(MavenProject module, BuildPlugin plugin) {
        Build build = module.getOriginalModel().getBuild();
        if (build == null || build.getPluginManagement() == null) {
            return false;
        }
        Plugin managed = build.getPluginManagement().getPluginsAsMap().get(plugin.key);
        return managed != null && managed.getConfiguration() != null;
    }
}
