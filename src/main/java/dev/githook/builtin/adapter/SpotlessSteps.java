package dev.githook.builtin.adapter;

import dev.githook.builtin.buildplugin.ParameterTable;
import java.util.Map;
import java.util.Set;

/** The table of what a format of Spotless may have in it: its own parameters, its steps, and their parameters. */
final class SpotlessSteps {
    /** These start a program of the project's own. */
    static final Set<String> PROGRAMS = Set.of("nativeCmd", "clangFormat", "clang", "black", "gofmt", "shfmt");

    /** These look for a file in the directories above the one that they format. */
    static final Map<String, String> FILES_ABOVE = Map.of(
            "ktlint", ".editorconfig",
            "shfmt", ".editorconfig",
            "tableTestFormatter", ".editorconfig",
            "clangFormat", ".clang-format",
            "clang", ".clang-format");

    private SpotlessSteps() {}

    static ParameterTable format() {
        return new ParameterTable()
                .values("encoding excludes includes lineEndings ratchetFrom")
                .maven("biome eslint idea prettier rome tsfmt", "cannot run on a copy of a file")
                .maven("buf expandWildcardImports", "reads the other files of the module")
                .group("endWithNewline trimTrailingWhitespace formatAnnotations removeSemicolons", new ParameterTable())
                .group(
                        "forbidModuleImports forbidWildcardImports removeWildcardImports shortenFullyQualifiedTypes",
                        new ParameterTable())
                .group("licenseHeader", licenseHeader())
                .group("indent", values("spaces spacesPerTab tabs"))
                .group("replace", values("name replacement search"))
                .group("replaceRegex forbidRegex", values("lintDetail name replacement searchRegex"))
                .group("toggleOffOn", values("off on regex"))
                .group("jsr223", values("dependency engine name script"))
                .group("nativeCmd", values("arguments name pathToExe"))
                .group("black clang clangFormat gofmt shfmt", values("goExecutablePath pathToExe style version"))
                .group(
                        "googleJavaFormat palantirJavaFormat",
                        values(
                                "cleanup formatJavadoc groupArtifact maxLineLength reflowLongStrings reorderImports style version"))
                .group(
                        "princeOfSpace",
                        values(
                                "closingParenOnNewLine indentSize indentStyle javaLanguageLevel lineLength trailingCommas version wrapStyle"))
                .group(
                        "importOrder",
                        values("order semanticSort treatAsClass treatAsPackage wildcardsLast")
                                .files("file"))
                .group("removeUnusedImports", values("engine"))
                .group(
                        "cleanthat",
                        values(
                                "excludedMutators groupArtifact includeDraft javaparserVersion mutators sourceJdk version"))
                .group("tableTestFormatter", values("indentSize indentStyle version"))
                .group(
                        "eclipse eclipseCdt eclipseWtp greclipse",
                        values("p2Mirrors sortMembersDoNotSortFields sortMembersEnabled sortMembersOrder type version")
                                .values("sortMembersVisibilityOrder sortMembersVisibilityOrderEnabled")
                                .files("file files")
                                .maven("cacheDirectory", "may be in the work tree"))
                .group(
                        "ktlint",
                        values("customRuleSets editorConfigOverride version").files("editorConfigPath"))
                .group(
                        "ktfmt",
                        values("blockIndent continuationIndent manageTrailingCommas maxWidth removeUnusedImport")
                                .values("removeUnusedImports style trailingCommaManagementStrategy version"))
                .group("diktat dbeaver", values("version").files("configFile"))
                .group("scalafmt", values("scalaMajorVersion version").files("file"))
                .group(
                        "sortPom",
                        values("encoding endWithNewline expandEmptyElements indentAttribute indentBlankLines")
                                .values(
                                        "indentSchemaLocation keepBlankLines lineSeparator nrOfIndentSpace predefinedSortOrder quiet")
                                .values(
                                        "sortDependencies sortDependencyExclusions sortDependencyManagement sortExecutions sortModules")
                                .values("sortPlugins sortProperties spaceBeforeCloseEmptyElement version")
                                .files("sortOrderFile"))
                .group("flexmark", values("emulationProfile extensions formatterOptions pegdownExtensions version"))
                .group(
                        "adocfmt",
                        values(
                                        "collapseConsecutiveBlankLines ensureHeadingBlankLines ensureSourceDelimiters formatTables")
                                .values(
                                        "normalizeBlockDelimiters normalizeListBullets normalizeOrderedListMarkers normalizeSetextHeadings")
                                .values(
                                        "oneSentencePerLine removeTrailingHeaderEqualsSign removeTrailingWhitespace tableBlankLines")
                                .values("tableLayout tableMaxLineWidth titleCase version"))
                .group("gson simple", values("escapeHtml indentSpaces sortByKeys version"))
                .group(
                        "jackson",
                        values(
                                "disabledFeatures enabledFeatures features jsonFeatures spaceBeforeSeparator version yamlFeatures"))
                .group("jsonPatch", values("patch zjsonPatchVersion"))
                .group("antlr4Formatter gherkinUtils", values("indentWithSpaces version"))
                .group("versionCatalog", values("maxLineLength stripQuotedKeys"))
                .group("format", values("failOnWarning turtle turtleFormatterVersion verify"));
    }

    static ParameterTable licenseHeader() {
        return values("content delimiter name onlyIfContentMatches skipLinesMatching yearStrFmt")
                .files("file");
    }

    private static ParameterTable values(String names) {
        return new ParameterTable().values(names);
    }
}
