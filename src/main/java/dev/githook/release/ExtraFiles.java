package dev.githook.release;

import dev.githook.base.files.FileChange;
import dev.githook.base.files.FileContent;
import dev.githook.base.git.Git;
import dev.githook.base.git.Repository;
import dev.githook.release.version.Version;
import dev.githook.text.Encoding;
import dev.githook.text.Glob;
import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Sets the released version in files other than POMs: in snippets that name the released modules, where a mark asks
 * for it, and in a file that has nothing but the old version.
 *
 * @param inPom the project's version before the release
 */
record ExtraFiles(ReleasedModules modules, Optional<Version> previous, String inPom, Version version) {
    /** A snippet that was copied from a web page is often indented with no-break spaces. */
    private static final String SPACE = "[\\s\\h]";

    /** A file with nothing but one word, such as a version.txt. */
    private static final Pattern ONE_WORD = Pattern.compile("\ufeff?\\s*v?(?<version>\\S+)\\s*");

    /** A run of XML elements without children, such as the groupId, artifactId and version of a dependency. */
    private static final Pattern ELEMENTS =
            Pattern.compile("(?:<(\\w++)>[^<]*+</\\1>" + SPACE + "*+(?:<!--[^>]*+>" + SPACE + "*+)*+)++");

    private static final String NUMBER = "(?<version>\\d[\\w.+-]*+)(?<!SNAPSHOT)";
    private static final Pattern MAVEN_VERSION = Pattern.compile("<version>" + SPACE + "*" + NUMBER);
    /** Gradle's two notations: {@code g:a:1.0} and {@code group: 'g', name: 'a', version: '1.0'}. */
    private static final List<Pattern> GRADLE = List.of(
            Pattern.compile("(?<![\\w.-])(?<group>[\\w.-]++):(?<name>[\\w.-]++):(?:jar:)?" + NUMBER + "(?<!\\.)"),
            Pattern.compile(
                    "group[\\s\\h]*[:=][\\s\\h]*['\"](?<group>[\\w.-]+)['\"],[\\s\\h]*name[\\s\\h]*[:=][\\s\\h]*['\"](?<name>[\\w.-]+)['\"],[\\s\\h]*version[\\s\\h]*[:=][\\s\\h]*['\"]"
                            + NUMBER));
    /**
     * A mark for one line, such as {@code githook:version} or {@code x-release-please-major}, or for the start or the
     * end of a block, such as {@code githook:version-start} or {@code x-release-please-end}.
     */
    private static final Pattern MARK =
            Pattern.compile("(?:x-release-please-(?<opens>start-)?(?<part>version|major|minor|patch|end))|"
                    + Reactor.MARK + "(?:[-: ](?<edge>start|begin|end)\\b)?");
    /** A version with at least two numbers, such as 1.2, 1.2.0-rc.1 or 1.2.0.Final. */
    private static final Pattern ANY_VERSION = Pattern.compile(
            "(?<![\\d.])\\d+(?:\\.\\d+)++(?:[.-](?:" + Version.PRERELEASE_WORD + "(?:[.-]?\\d+)?|Final|RELEASE|GA))*");

    /** The part of the version that a mark asks for. */
    private enum Part {
        WHOLE,
        MAJOR,
        MINOR,
        PATCH
    }

    /** The tracked files below a directory that match the globs. */
    static List<Path> find(Git git, Path directory, List<String> globs) {
        if (globs.isEmpty()) {
            return List.of();
        }
        List<String> tracked = git.in(directory).list("ls-files", "-z");
        Set<Path> files = new LinkedHashSet<>();
        for (String pattern : globs) {
            List<Path> matches = tracked.stream()
                    .filter(Glob.forPaths(List.of(pattern))::matches)
                    .map(directory::resolve)
                    .toList();
            if (matches.isEmpty()) {
                throw new UserError("<extraFiles>: no file that git tracks matches " + Printable.quoted(pattern)
                        + " (the path is relative to pom.xml)");
            }
            files.addAll(matches);
        }
        return List.copyOf(files);
    }

    /** The changes to these files. A file that does not get the new version is named in a warning. */
    List<FileChange> updateAll(List<Path> files, Repository repository, Reporter reporter) throws IOException {
        List<FileChange> changes = new ArrayList<>();
        List<String> left = new ArrayList<>();
        for (Path file : files) {
            if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                left.add(repository.show(file));
                continue;
            }
            FileContent content = new FileContent(file, Files.readAllBytes(file));
            Optional<FileChange> change = update(content);
            if (change.isPresent()) {
                changes.add(change.get());
            } else if (!isUpToDate(content)) {
                left.add(repository.show(file));
            }
        }
        if (!left.isEmpty()) {
            reporter.warn("<extraFiles>: found no place for the new version in " + Printable.names(left) + ". Put "
                    + Reactor.MARK + " on the line that has the version, or take the file off the list");
        }
        return changes;
    }

    /** Whether somebody has set the new version already. */
    private boolean isUpToDate(FileContent file) {
        String text = new String(file.bytes(), Encoding.forEditing(file.bytes()));
        boolean hasOldVersion =
                previous.isPresent() && exactly(previous.get()).matcher(text).find();
        return !hasOldVersion && exactly(version).matcher(text).find() && !text.contains(version + Version.SNAPSHOT);
    }

    Optional<FileChange> update(FileContent file) {
        Charset charset = Encoding.forEditing(file.bytes());
        String text = new String(file.bytes(), charset);
        String updated = inMarkedLines(inSnippets(inBareVersion(text)), file.file());
        return updated.equals(text) ? Optional.empty() : file.changeTo(updated.getBytes(charset));
    }

    /** For a file that has nothing but a version. That must be ours, since a pattern may also match a file such as ".java-version". */
    private String inBareVersion(String text) {
        Matcher word = ONE_WORD.matcher(text);
        if (!word.matches()) {
            return text;
        }
        String old = word.group("version");
        boolean isOurs = old.equals(inPom) || previous.map(Version::text).equals(Optional.of(old));
        return isOurs ? text.replace(old, version.text()) : text;
    }

    private String inSnippets(String text) {
        String updated =
                ELEMENTS.matcher(text).replaceAll(found -> Matcher.quoteReplacement(inMavenSnippet(found.group())));
        for (Pattern notation : GRADLE) {
            updated = replace(notation, updated, found -> modules.contains(found.group("group"), found.group("name")));
        }
        return updated;
    }

    private String inMavenSnippet(String elements) {
        if (!modules.contains(valueOf("groupId", elements), valueOf("artifactId", elements))) {
            return elements;
        }
        return replace(MAVEN_VERSION, elements, any -> true);
    }

    private String replace(Pattern pattern, String text, Predicate<Matcher> isOurs) {
        StringBuilder out = new StringBuilder();
        int end = 0;
        for (Matcher found = pattern.matcher(text); found.find(); ) {
            if (isOurs.test(found)) {
                out.append(text, end, found.start("version")).append(version);
                end = found.end("version");
            }
        }
        return out.append(text, end, text.length()).toString();
    }

    private String inMarkedLines(String text, Path file) {
        StringBuilder out = new StringBuilder();
        Optional<Part> openBlock = Optional.empty();
        for (String line : text.split("(?<=\n)", -1)) {
            Matcher mark = MARK.matcher(line);
            if (!mark.find()) {
                out.append(openBlock.map(part -> withVersion(line, part)).orElse(line));
            } else if (endsBlock(mark)) {
                openBlock = Optional.empty();
                out.append(line);
            } else if (startsBlock(mark)) {
                openBlock = Optional.of(partOf(mark));
                out.append(line);
            } else {
                out.append(withVersion(line, partOf(mark)));
            }
        }
        if (openBlock.isPresent()) {
            throw new UserError(file + " has a block of versions that never ends; close it with " + Reactor.MARK
                    + "-end or x-release-please-end");
        }
        return out.toString();
    }

    private static boolean endsBlock(Matcher mark) {
        return "end".equals(mark.group("part")) || "end".equals(mark.group("edge"));
    }

    private static boolean startsBlock(Matcher mark) {
        return mark.group("opens") != null || "start".equals(mark.group("edge")) || "begin".equals(mark.group("edge"));
    }

    private static Part partOf(Matcher mark) {
        return switch (Objects.toString(mark.group("part"), "version")) {
            case "major" -> Part.MAJOR;
            case "minor" -> Part.MINOR;
            case "patch" -> Part.PATCH;
            default -> Part.WHOLE;
        };
    }

    private String withVersion(String line, Part part) {
        return switch (part) {
            case WHOLE -> withWholeVersion(line);
            case MAJOR -> withFirstNumber(line, version.number(0));
            case MINOR -> withFirstNumber(line, version.number(1));
            case PATCH -> withFirstNumber(line, version.number(2));
        };
    }

    private static String withFirstNumber(String line, long number) {
        return line.replaceFirst("\\d+\\b", Long.toString(number));
    }

    /** Replaces the previous version wherever the line has it. If it has not, replaces the line's first version. */
    private String withWholeVersion(String line) {
        if (previous.isPresent()) {
            Matcher found = exactly(previous.get()).matcher(line);
            if (found.find()) {
                return found.replaceAll(version.text());
            }
        }
        return ANY_VERSION.matcher(line).replaceFirst(version.text());
    }

    /** Matches a version unless it is part of a longer one: 1.2 is not found in 11.2, 1.2.3 or 1.2-rc1. */
    private static Pattern exactly(Version version) {
        return Pattern.compile(
                "(?<![\\d.])" + Pattern.quote(version.text()) + "(?!\\.?\\d|[.-]" + Version.PRERELEASE_WORD + ")");
    }

    private static String valueOf(String name, String elements) {
        Matcher element = Pattern.compile("<" + name + ">([^<]*)").matcher(elements);
        return element.find() ? element.group(1).replaceAll(SPACE, "") : "";
    }
}
