package dev.githook.release;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.files.FileChange;
import dev.githook.base.files.FileContent;
import dev.githook.base.git.Git;
import dev.githook.release.version.Version;
import dev.githook.text.Encoding;
import dev.githook.text.Glob;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Sets the released version in files other than POMs: in snippets that name the released modules, and where a mark asks
 * for it.
 */
record ExtraFiles(ReleasedModules modules, Optional<Version> previous, Version version) {
    private static final Pattern ELEMENTS = Pattern.compile("(?:<(\\w++)>[^<]*+</\\1>\\s*+(?:<!--[^>]*+>\\s*+)*+)++");
    private static final String NUMBER = "(?<version>\\d[\\w.+-]*+)(?<!SNAPSHOT)";
    private static final Pattern MAVEN_VERSION = Pattern.compile("<version>\\s*" + NUMBER);
    private static final List<Pattern> GRADLE = List.of(
            Pattern.compile("(?<![\\w.-])(?<group>[\\w.-]++):(?<name>[\\w.-]++):(?:jar:)?" + NUMBER + "(?<!\\.)"),
            Pattern.compile(
                    "group\\s*[:=]\\s*['\"](?<group>[\\w.-]+)['\"],\\s*name\\s*[:=]\\s*['\"](?<name>[\\w.-]+)['\"],\\s*version\\s*[:=]\\s*['\"]"
                            + NUMBER));
    private static final Pattern MARK =
            Pattern.compile("(?:x-release-please-(?<opens>start-)?(?<part>version|major|minor|patch|end))|"
                    + Reactor.MARK + "(?:[-: ](?<edge>start|begin|end)\\b)?");
    private static final Pattern ANY_VERSION = Pattern.compile(
            "(?<![\\d.])\\d+(?:\\.\\d+)++(?:[.-](?:" + Version.PRERELEASE_WORD + "(?:[.-]?\\d+)?|Final|RELEASE|GA))*");

    /** The tracked files below a directory that match the globs. */
    static List<Path> find(Git git, Path directory, List<String> globs) {
        List<String> tracked = globs.isEmpty() ? List.of() : git.in(directory).list("ls-files", "-z");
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
            matches.stream()
                    .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                    .forEach(files::add);
        }
        return List.copyOf(files);
    }

    Optional<FileChange> update(FileContent file) {
        // Latin-1 keeps every byte, whatever the file's real encoding is.
        Charset charset = Encoding.marked(file.bytes())
                .filter(marked -> !marked.equals(UTF_8))
                .orElse(ISO_8859_1);
        String text = new String(file.bytes(), charset);
        String updated = inMarkedLines(inSnippets(text), file.file());
        return updated.equals(text) ? Optional.empty() : file.changeTo(updated.getBytes(charset));
    }

    private String inSnippets(String text) {
        String updated = ELEMENTS.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        modules.contains(valueOf("groupId", found.group()), valueOf("artifactId", found.group()))
                                ? replace(MAVEN_VERSION, found.group(), any -> true)
                                : found.group()));
        for (Pattern notation : GRADLE) {
            updated = replace(notation, updated, found -> modules.contains(found.group("group"), found.group("name")));
        }
        return updated;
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
        String block = "";
        for (String line : text.split("(?<=\n)", -1)) {
            Matcher mark = MARK.matcher(line);
            String part = block;
            if (mark.find()) {
                part = Objects.toString(mark.group("part"), "version");
                boolean ends = part.equals("end") || "end".equals(mark.group("edge"));
                if (ends || mark.group("opens") != null || mark.group("edge") != null) {
                    block = ends ? "" : part;
                    part = "";
                }
            }
            out.append(part.isEmpty() ? line : withVersion(line, part));
        }
        if (!block.isEmpty()) {
            throw new UserError(file + " has a block of versions that never ends; close it with " + Reactor.MARK
                    + "-end or x-release-please-end");
        }
        return out.toString();
    }

    private String withVersion(String line, String part) {
        if (!part.equals("version")) {
            return line.replaceFirst(
                    "\\d+\\b",
                    Long.toString(
                            version.number(List.of("major", "minor", "patch").indexOf(part))));
        }
        return previous.map(last -> Pattern.compile("(?<![\\d.])" + Pattern.quote(last.text()) + "(?!\\.?\\d|[.-]"
                                + Version.PRERELEASE_WORD + ")")
                        .matcher(line))
                .filter(Matcher::find)
                .map(found -> found.replaceAll(version.text()))
                .orElseGet(() -> ANY_VERSION.matcher(line).replaceFirst(version.text()));
    }

    private static String valueOf(String name, String elements) {
        Matcher element = Pattern.compile("<" + name + ">([^<]*)").matcher(elements);
        return element.find() ? element.group(1).strip() : "";
    }
}
