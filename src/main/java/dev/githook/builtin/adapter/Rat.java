package dev.githook.builtin.adapter;

import dev.githook.base.config.ConfigElement;
import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.GoalSettings;
import dev.githook.builtin.buildplugin.LintResult;
import dev.githook.builtin.buildplugin.ParameterTable;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.builtin.buildplugin.Violation;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** apache-rat-plugin, which refuses files without an approved licence. Version 0.17 renamed most of its parameters. */
final class Rat extends BuildPlugin {
    Rat() {
        super("rat", "rat", "org.apache.rat:apache-rat-plugin", "check", "check");
    }

    @Override
    public ParameterTable parameters() {
        return new ParameterTable()
                .values(
                        "addDefaultLicenseMatchers addDefaultLicenses approvedLicenses configurationNoDefaults families")
                .values(
                        "ignoreErrors licenseFamilies licenseFamiliesApproved licenseFamiliesDenied licenseMatchers licenses")
                .values("licensesApproved licensesDenied noDefaultLicenses outputArchive outputStandard")
                .values("exclude excludeSubProjects excludes excludesFileCharset include includes includesFileCharset")
                .values("inputExclude inputExcludeParsedScm inputExcludeParsedScms inputExcludeSize inputExcludeStd")
                .values("inputExcludeStds inputExcludes inputInclude inputIncludeStd inputIncludeStds inputIncludes")
                .values("parseSCMIgnoresAsExcludes scanHiddenDirectories useDefaultExcludes useEclipseDefaultExcludes")
                .values("useIdeaDefaultExcludes useMavenDefaultExcludes")
                .files(
                        "additionalLicenseFiles approvedLicenseFile config configs defaultLicenseFiles excludeFile excludesFile")
                .files(
                        "includesFile inputExcludeFile inputIncludeFile licenseFamiliesApprovedFile licenseFamiliesDeniedFile")
                .files("licensesApprovedFile licensesDeniedFile")
                .sources("basedir")
                .own(
                        "buildDirectory consoleOutput copyright copyrightMessage defaultReportFile dryRun editCopyright helpLicenses")
                .own(
                        "listFamilies listLicenses out outputFamilies outputFile outputLicenses outputStyle project reportFile")
                .own("reportStyle skip stylesheet verbose xml")
                .values("addLicenseHeaders")
                .maven("addLicense editLicense editOverwrite force", "changes files")
                .maven(
                        "counterMax counterMaxs counterMin counterMins numUnapprovedLicenses",
                        "counts the files of the whole module")
                .maven("inputSource inputSources", "gives a list of files of its own");
    }

    @Override
    public List<PluginSettings> prepare(GoalSettings settings) {
        String addHeaders = settings.text("addLicenseHeaders");
        if (!addHeaders.isEmpty() && !addHeaders.matches("(?i)false")) {
            settings.needMaven("<addLicenseHeaders> changes files");
        }
        settings.describeModules();
        PluginSettings asInBuild = settings.finish(List.of("*"), List.of(), "", Optional.empty());
        if (asInBuild.needsMaven()) {
            return List.of(asInBuild);
        }
        settings.set("consoleOutput", "false");
        settings.set(settings.has("outputFile") ? "outputFile" : "reportFile", PluginSettings.RESULT_FILE);
        settings.set(settings.has("outputStyle") ? "outputStyle" : "reportStyle", "xml");
        // RAT fails if it finds no file with a licence. That suits a whole module, but not a few staged files.
        settings.put(ConfigElement.Xml.of(
                "counterMins",
                Stream.of("LICENSE_CATEGORIES:0", "LICENSE_NAMES:0", "STANDARDS:0")
                        .map(minimum -> ConfigElement.Xml.of("counterMin", minimum))
                        .toList()));
        return List.of(settings.finish(List.of("*"), List.of(), "", Optional.empty()));
    }

    @Override
    public boolean checksLinks() {
        return true;
    }

    @Override
    public List<String> filesAbove(PluginSettings settings) {
        return List.of(".gitignore", ".hgignore", ".bzrignore", ".cvsignore", ".svnignore");
    }

    @Override
    public List<Violation> violations(LintResult result) {
        Unapproved handler = new Unapproved(result);
        boolean isParsed = result.parse("false", handler);
        if (!isParsed) {
            return List.of();
        }
        return handler.paths.stream()
                .map(path -> Violation.error(
                        path, 0, "it has no header with an approved licence", "rat", Violation.Kind.IN_FILE))
                .toList();
    }

    @Override
    public String resultFileInBuild(GoalSettings settings) {
        boolean hasOtherStyle = Stream.of("reportStyle", "outputStyle", "stylesheet")
                .anyMatch(name ->
                        settings.isGiven(name) && !settings.inBuild(name).equals("xml"));
        if (hasOtherStyle) {
            return "";
        }
        boolean usesOldName = settings.isGiven("reportFile") || !settings.has("outputFile");
        return settings.inBuild(usesOldName ? "reportFile" : "outputFile");
    }

    @Override
    public List<String> optionsForAResultFile() {
        return List.of("-Drat.outputStyle=xml");
    }

    /** Collects the files from a report. Before 0.17 it has absolute paths, and since then paths from {@code basedir}. */
    private static final class Unapproved extends DefaultHandler {
        final Set<String> paths = new LinkedHashSet<>();
        private final LintResult result;
        private String name = "";

        Unapproved(LintResult result) {
            this.result = result;
        }

        @Override
        public void startElement(String namespace, String localName, String element, Attributes attributes) {
            if (element.equals("resource")) {
                name = attributes.getValue("name");
            } else if (element.equals("license-approval") && "false".equals(attributes.getValue("name"))) {
                paths.add(result.path(name));
            } else if (element.equals("license") && "false".equals(attributes.getValue("approval"))) {
                paths.add(result.path(name.replaceFirst("^/", "")));
            }
        }
    }
}
