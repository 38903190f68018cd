package dev.githook.release.changelog;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.Mustache;
import com.github.mustachejava.MustacheException;
import dev.githook.base.config.Setting;
import dev.githook.base.shell.Sh;
import dev.githook.message.Reference;
import dev.githook.release.version.Version;
import dev.githook.text.Reason;
import dev.githook.text.UserError;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;

/** Lays a release out as Markdown: which types get a section, under which title, and through which template. */
public final class Layout {
    private static final String BREAKING = "breaking";
    private static final List<Setting> ANGULAR = List.of(
            new Setting(BREAKING, "Breaking Changes"),
            new Setting("feat", "Features"),
            new Setting("fix", "Bug Fixes"),
            new Setting("perf", "Performance Improvements"),
            new Setting("revert", "Reverts"));

    private final List<Setting> titles;
    private final Mustache template;
    private final Links links;
    private final Markdown markdown;

    private final boolean isBuiltIn;
    private final String wordsBeforeVersion;

    /**
     * The given sections rename Angular's or add new ones. A type that releases gets a section too. An empty template
     * stands for the built-in one.
     */
    public Layout(List<Setting> sections, Bumps bumps, List<String> hiddenTypes, String template, Links links) {
        this.titles = titlesByType(sections, bumps, hiddenTypes);
        this.isBuiltIn = template.isEmpty();
        if (isBuiltIn) {
            this.template = compile(Sh.resource(Layout.class, "release.mustache"));
        } else {
            this.template = compile(template.replace("\r\n", "\n"));
        }
        this.links = links;
        this.markdown = new Markdown(links);
        this.wordsBeforeVersion = findWordsBeforeVersion();
    }

    private static List<Setting> titlesByType(List<Setting> sections, Bumps bumps, List<String> hiddenTypes) {
        Set<String> types = new LinkedHashSet<>();
        ANGULAR.forEach(section -> types.add(section.name()));
        sections.forEach(section -> types.add(section.name()));
        bumps.own().keySet().stream().sorted().filter(bumps::releases).forEach(types::add);
        hiddenTypes.forEach(types::remove);
        List<Setting> titles = new ArrayList<>();
        for (String type : types) {
            String title = Setting.find(sections, type)
                    .or(() -> Setting.find(ANGULAR, type))
                    .orElseGet(() -> titleOf(type));
            titles.add(new Setting(type, title));
        }
        return List.copyOf(titles);
    }

    /** Renders an empty release to see what the template's heading has before the version, such as "Release ". */
    private String findWordsBeforeVersion() {
        String version = "11.22.33";
        Release empty = new Release(Optional.empty(), Optional.empty(), "", List.of(), List.of(), List.of());
        List<MarkdownHeading> headings = MarkdownHeading.in(render(empty, version, "HEAD"), 0);
        if (headings.isEmpty() || !isReleaseHeadingOnTop(headings.get(0), version)) {
            throw new UserError(
                    "the changelog template must start with a heading that has the version, such as: ## {{version}}. Without it, the next run cannot find the section");
        }
        String title = headings.get(0).title();
        return title.substring(0, title.indexOf(version)).replaceFirst("\\[?v?$", "");
    }

    private static boolean isReleaseHeadingOnTop(MarkdownHeading heading, String version) {
        return heading.start() == 0 && heading.level() <= 3 && heading.title().contains(version);
    }

    boolean isBuiltIn() {
        return isBuiltIn;
    }

    /** Nothing if it is not the heading of a release. */
    Optional<Version> versionOf(MarkdownHeading heading) {
        return ReleaseTitle.versionOf(heading, wordsBeforeVersion);
    }

    private static String titleOf(String type) {
        return switch (type) {
            case "build" -> "Build System";
            case "chore" -> "Chores";
            case "ci" -> "Continuous Integration";
            case "deps" -> "Dependencies";
            case "docs" -> "Documentation";
            case "refactor" -> "Code Refactoring";
            case "test" -> "Tests";
            default -> type.substring(0, 1).toUpperCase(Locale.ROOT) + type.substring(1);
        };
    }

    boolean hasSectionFor(String type) {
        return Setting.find(titles, type).isPresent();
    }

    boolean shows(Entry entry) {
        return hasSectionFor(entry.type()) || (!entry.breaking().isEmpty() && hasSectionFor(BREAKING));
    }

    /** The release's section, ending in one line end. {@code ref} is the tag that it has or will get, or HEAD. */
    public String render(Release release, String version, String ref) {
        // Types that share a title share a section.
        Map<String, List<Notes.Line>> linesByTitle = new LinkedHashMap<>();
        List<Entry> byScope = release.entries().stream()
                .sorted(Comparator.comparing(Entry::scope))
                .toList();
        for (Setting title : titles) {
            for (Entry entry : byScope) {
                for (String text : textsFor(title.name(), entry)) {
                    linesByTitle
                            .computeIfAbsent(title.value(), key -> new ArrayList<>())
                            .add(line(entry, text));
                }
            }
        }
        List<Notes.Section> sections = linesByTitle.entrySet().stream()
                .map(section -> new Notes.Section(section.getKey(), withEqualOnesJoined(section.getValue())))
                .toList();
        String compare = release.previous()
                .map(previous -> links.compare(previous.name(), ref))
                .orElse("");
        try {
            return template.execute(
                                    new StringWriter(),
                                    new Notes(version, release.date(), Markdown.address(compare), sections))
                            .toString()
                            .strip()
                    + "\n";
        } catch (MustacheException e) {
            throw new UserError("the changelog template failed: " + Reason.of(e), e);
        }
    }

    /** What a commit contributes to the section of a type. */
    private static List<String> textsFor(String type, Entry entry) {
        if (type.equals(BREAKING)) {
            return entry.breaking();
        }
        return entry.type().equals(type) ? List.of(entry.subject()) : List.of();
    }

    private static List<Notes.Line> withEqualOnesJoined(List<Notes.Line> lines) {
        Map<String, Notes.Line> byText = new LinkedHashMap<>();
        lines.forEach(line -> byText.merge(line.scope() + "\n" + line.text(), line, Notes.Line::and));
        return List.copyOf(byText.values());
    }

    private Notes.Line line(Entry entry, String text) {
        String block = markdown.block(text);
        return new Notes.Line(
                entry.type(),
                entry.scope().equals("*") ? "" : markdown.line(entry.scope()),
                block,
                block.endsWith("\n  ```"),
                entry.shortId(),
                Markdown.link(entry.shortId(), links.commit(entry.commit())),
                issueLinks(closedIssues(entry), text),
                issueLinks(otherIssues(entry), text));
    }

    private static List<String> closedIssues(Entry entry) {
        return entry.references().stream()
                .filter(Reference::closes)
                .map(Reference::text)
                .toList();
    }

    /** The issues that the commit mentions and does not close. */
    private static List<String> otherIssues(Entry entry) {
        List<String> closed = closedIssues(entry);
        return entry.references().stream()
                .map(Reference::text)
                .filter(issue -> !closed.contains(issue))
                .toList();
    }

    /** Links to the issues, except for those that the text shows itself. */
    private String issueLinks(List<String> issues, String text) {
        if (issues.isEmpty()) {
            return "";
        }
        Set<String> inText = links.issuePattern()
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
        return issues.stream()
                .distinct()
                .filter(issue -> !inText.contains(issue))
                .map(markdown::issue)
                .collect(Collectors.joining(", "));
    }

    private static Mustache compile(String template) {
        DefaultMustacheFactory factory = new DefaultMustacheFactory(name -> null) {
            /** The values are Markdown, which HTML's escaping would garble. */
            @Override
            public void encode(String value, Writer writer) {
                new PrintWriter(writer).write(value);
            }
        };
        try {
            return factory.compile(new StringReader(template), "template");
        } catch (MustacheException e) {
            throw new UserError("the changelog template is not valid Mustache: " + Reason.of(e), e);
        }
    }
}
