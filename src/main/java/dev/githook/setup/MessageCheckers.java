package dev.githook.setup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.base.pom.Markup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns pre-commit's entries that check a commit message into commit rules. */
record MessageCheckers(Path directory, String file, PomChanges changes) {
    static final Set<String> IDS = Set.of("commitlint", "commitizen", "commitizen-branch", "conventional-pre-commit");

    /** Neither commitizen nor conventional-pre-commit has these. */
    private static final List<String> STRICTER = List.of(
            "subject-case", "subject-full-stop", "header-max-length", "body-max-line-length", "footer-max-line-length");

    private static final List<String> COMMITIZEN_FILES =
            List.of(".cz.toml", "cz.toml", ".cz.json", "cz.json", ".cz.yaml", "cz.yaml", "pyproject.toml");

    void translate(String id, List<String> arguments) throws IOException {
        if (id.equals("conventional-pre-commit")) {
            conventionalPreCommit(arguments);
        } else if (!arguments.isEmpty()) {
            throw new Untranslatable("the commit rules have no option " + arguments.get(0));
        } else if (id.startsWith("commitizen")) {
            commitizen(id.endsWith("-branch"));
        } else if (!changes.hasCommitlintFile()) {
            throw new Untranslatable("there is no commitlint file that can be read without Node");
        }
        changes.note(file + ": " + id + " became the commit rules, which "
                + (id.equals("commitlint")
                        ? "read the same commitlint file"
                        : "also demand a type in lower case, and only warn of a body without a blank line above it"));
    }

    private void conventionalPreCommit(List<String> arguments) {
        Set<String> types = new LinkedHashSet<>();
        List<Markup> settings = new ArrayList<>();
        List<Markup> rules = new ArrayList<>();
        Iterator<String> words = arguments.stream()
                .flatMap(argument -> Stream.of(argument.split("=", 2)))
                .iterator();
        while (words.hasNext()) {
            String word = words.next();
            if (word.equals("--scopes") && words.hasNext()) {
                settings.add(Markup.text("scopes", words.next()));
            } else if (word.equals("--force-scope")) {
                rules.add(Markup.of("scope-empty").withAttribute("when", "never"));
            } else if (word.equals("--strict")) {
                settings.add(Markup.text("defaultIgnores", "false"));
            } else if (word.matches("[a-z][\\w-]*")) {
                types.addAll(List.of("feat", "fix", word));
            } else if (!word.matches("--verbose|--no-color")) {
                throw new Untranslatable("the commit rules have no option " + word);
            }
        }
        settings.addAll(FilePatterns.field("types", List.copyOf(types)));
        add(settings, rules);
    }

    private void commitizen(boolean onPush) throws IOException {
        for (String name : COMMITIZEN_FILES) {
            Path config = directory.resolve(name);
            if (Files.isRegularFile(config)
                    && Pattern.compile("\\bcz_(?!conventional_commits)|allowed_prefixes|message_length_limit")
                            .matcher(Files.readString(config, ISO_8859_1))
                            .find()) {
                throw new Untranslatable(name + " gives it rules of its own");
            }
        }
        List<Markup> settings = new ArrayList<>(
                List.of(Markup.text("types", "build,bump,chore,ci,docs,feat,fix,perf,refactor,revert,style,test")));
        if (onPush) {
            settings.add(Markup.text("checkOnPush", "true"));
        }
        add(settings, List.of());
    }

    private void add(List<Markup> settings, List<Markup> rules) {
        List<Markup> all = new ArrayList<>(rules);
        STRICTER.forEach(rule -> all.add(Markup.of(rule).withAttribute("level", "off")));
        settings.forEach(setting -> changes.addSetting(setting, "commitMessage"));
        all.forEach(rule -> changes.addSetting(rule, "commitMessage", "rules"));
    }
}
