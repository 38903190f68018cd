package dev.githook.setup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.git.Git;
import dev.githook.base.pom.XmlFile;
import dev.githook.fixture.Plans;
import dev.githook.fixture.Poms;
import dev.githook.text.Glob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PomChangesTest {
    @TempDir
    Path directory;

    private PomChanges adoption;
    private String otherPlugin = "";
    private List<OtherInstaller> installers = List.of();

    /** What {@code init} puts into the configuration, without the white space between elements. */
    private String adopt(String file, String content, String... builtIns) throws IOException {
        Files.writeString(directory.resolve(file), content);
        Path pom = Files.writeString(
                directory.resolve("pom.xml"), Poms.with("").replace("</plugins>", otherPlugin + "</plugins>"));
        adoption = new ProjectScan(
                        Plans.files(directory, pom),
                        ConfigElement.absent(),
                        Stream.of(builtIns).map(BuildJob::plain).toList(),
                        installers)
                .adopt();

        XmlFile edited = adoption.addTo(XmlFile.read(pom), ConfigElement.absent());
        assertThat(Plans.read(edited.text(), Plans.files(directory, pom), false).messages())
                .isPresent();
        assertThat(adoption.addTo(edited, Plans.configurationOf(edited.text())).text())
                .isEqualTo(edited.text());
        return edited.text()
                .replace(otherPlugin, "")
                .replaceAll("(?s).*<configuration>|</configuration>.*", "")
                .replaceAll(">\\s+<", "><")
                .strip();
    }

    @Test
    void theBuildsPluginsBecomeJobs() throws IOException {
        assertThat(adopt("README.md", "", "spotless", "checkstyle"))
                .isEqualTo("<hooks><pre-commit><spotless/><checkstyle/></pre-commit></hooks>");
    }

    @Test
    void pmdWaitsForThePush() throws IOException {
        assertThat(adopt("README.md", "", "pmd")).isEqualTo("<hooks><pre-push><pmd/></pre-push></hooks>");
    }

    @Test
    void onlyAProjectWithoutJobsAndWithoutAHookManagerGetsTheFirstChecks() throws IOException {
        assertThat(adopt("README.md", ""))
                .isEqualTo("<hooks><pre-commit><secrets/><check-merge-conflict/></pre-commit></hooks>");
        assertThat(adopt(".pre-commit-config.yaml", "repos: [{repo: https://example.com/a, hooks: [{id: spell}]}]"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"entry: mvn, args: [spotless:apply]", "entry: ./tidy.sh"})
    void anEntryThatStaysAndMayStartTheSameFormatterIsNamed(String command) throws IOException {
        Files.writeString(directory.resolve("tidy.sh"), "mvn spotless:apply\n");

        adopt(
                ".pre-commit-config.yaml",
                "repos: [{repo: local, hooks: [{id: tidy, language: docker, " + command + "}]}]",
                "spotless");

        assertThat(adoption.warnings())
                .anyMatch(text -> text.startsWith("\"tidy\" stays with its tool, and runs beside <spotless/>"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void preCommit(boolean savedOnWindows) throws IOException {
        String config = """
                exclude: ^vendor/
                repos:
                  - repo: https://github.com/pre-commit/pre-commit-hooks
                    hooks:
                      - {id: check-added-large-files, args: [--maxkb=1], exclude: '\\.(png|jpe?g)$'}
                      - {id: no-commit-to-branch, args: [-b, trunk]}
                      - {id: mixed-line-ending, args: [--odd]}
                  - repo: local
                    hooks:
                      - {id: tests, entry: sh -c 'a; b', language: system, types: [java], pass_filenames: false, stages: [push]}
                  - repo: https://example.com/hooks
                    hooks: [{id: spell}]
                """;

        assertThat(adopt(".pre-commit-config.yaml", savedOnWindows ? "\ufeff" + config.replace("\n", "\r\n") : config))
                .isEqualTo(
                        "<hooks><pre-commit><check-added-large-files><maxKb>1</maxKb><exclude>vendor/**,*.png,*.jpeg,*.jpg</exclude></check-added-large-files>"
                                + "<no-commit-to-branch><branch>trunk</branch></no-commit-to-branch></pre-commit>"
                                + "<pre-push><tests><glob>nocase:*.java</glob><exclude>vendor/**</exclude><run>sh -c 'a; b'</run></tests></pre-push></hooks>"
                                + "<replaces><pre-commit>check-added-large-files,no-commit-to-branch,tests</pre-commit></replaces>");
        assertThat(adoption.warnings())
                .hasSize(2)
                .anyMatch(text -> text.contains("\"spell\""))
                .anyMatch(text -> text.contains("--odd"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"types: [text]", "types: [file, text]", "types_or: [text, java]"})
    void aPreCommitEntryForTextGetsNoBinaryFile(String types) throws IOException {
        String config = "repos: [{repo: local, hooks: [{id: fix, entry: fix, language: system, " + types + "}]}]";

        assertThat(adopt(".pre-commit-config.yaml", config))
                .contains("<fix><textOnly>true</textOnly><run>fix {files}</run><onFailure>retry</onFailure></fix>");
    }

    @Test
    void lefthook() throws IOException {
        assertThat(adopt("lefthook.yml", """
                pre-commit:
                  parallel: true
                  commands:
                    lint: {root: web/, glob: "web/src/*.js", run: "eslint {staged_files}", skip: [merge], fail_text: see above}
                commit-msg:
                  jobs:
                    - run: check {1}
                """))
                .isEqualTo(
                        "<hooks><pre-commit parallel=\"true\"><lint><glob>nocase:src/**/*.js</glob><run>eslint {files}</run><onChange>leave</onChange><skip>merge</skip><hint>see above</hint><directory>web</directory></lint></pre-commit>"
                                + "<commit-msg><check><run>check \"$1\"</run></check></commit-msg></hooks><replaces><lefthook>all</lefthook></replaces>");
    }

    @Test
    void lintStagedInJavaScript() throws IOException {
        assertThat(adopt(
                        ".lintstagedrc.cjs",
                        "module.exports = {\n  '{,src/**/}*.{md,java}': ['prettier --write', 'git add'],\n};\n"))
                .isEqualTo(
                        "<hooks><pre-commit><prettier><glob>/{,src/**/}*.{md,java}</glob><run>PATH=\"node_modules/.bin:$PATH\" prettier --write {files:absolute}</run></prettier></pre-commit></hooks>"
                                + "<replaces><lint-staged>all</lint-staged></replaces>");
    }

    @Test
    void aFileWithCodeIsNamedWithItsLine() throws IOException {
        assertThat(adopt("lint-staged.config.js", "export default {\n  '*.ts': () => 'tsc',\n};\n"))
                .isEmpty();
        assertThat(adoption.warnings())
                .singleElement()
                .asString()
                .startsWith("lint-staged.config.js:2: \"() => 'tsc',\" is not plain data");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "^vendor/",
                "\\.java$",
                "^(src|docs)/.*\\.md$",
                "^a/b\\.txt$|\\.ya?ml$",
                "test",
                "(?x)^(\n  a/.*|\n  b.txt\n)$",
                "^a/[^/]+\\.md$",
                "b.txt$"
            })
    void aRegularExpressionSelectsTheSameFilesAsItsTranslation(String regex) {
        List<String> paths = List.of(
                "vendor/a",
                "x/vendor/a",
                "A.java",
                "src/A.java",
                "src/a.md",
                "docs/x/y.md",
                "a.md",
                "a/b.txt",
                "a/c.md",
                "x/a/b.txt",
                "b.txt",
                "bxtxt",
                "c.yml",
                "d/c.yaml",
                "src/test/A");

        assertThat(paths.stream().filter(Glob.forPaths(FilePatterns.ofRegex(regex))::matches))
                .containsExactlyElementsOf(paths.stream()
                        .filter(Pattern.compile(regex).asPredicate())
                        .toList());
    }

    private String local(String fields, String... builtIns) throws IOException {
        return adopt(
                        ".pre-commit-config.yaml",
                        "repos: [{repo: local, hooks: [{id: a, name: n, " + fields + "}]}]",
                        builtIns)
                .replaceAll("</?(hooks|pre-commit)>|<replaces>.*|<onFailure>retry</onFailure>", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            language: system, entry: x, always_run: true, files: ^$              | <a><run>x</run></a>
            language: system, entry: x, files: ^$                                | ``
            language: system, entry: x, stages: [post-merge]                     | ``
            language: system, entry: x, types: [shell], files: '\\.sh$'          | <a><glob>*.sh</glob><run>x {files}</run></a>
            language: system, entry: x, exclude_types: [markdown, binary]        | <a><exclude>nocase:*.{markdown,md}</exclude><textOnly>true</textOnly><run>x {files}</run></a>
            language: system, entry: "sh -c 'x ${HOME}'", pass_filenames: false  | <a><glob>*</glob><run>sh -c 'x $''{HOME}'</run></a>
            language: pygrep, entry: 'todo ', args: [-i]                         | <a><use>forbid-text</use><pattern>(?i)(?:todo )</pattern><hint>n</hint></a>
            language: fail, entry: no archives, files: '\\.zip$'                 | <a><use>forbid-text</use><hint>no archives</hint><glob>*.zip</glob></a>
            """)
    void aLocalEntryOfPreCommit(String fields, String job) throws IOException {
        assertThat(local(fields)).isEqualTo(job);
        assertThat(adoption.cleanUpSteps()).first().asString().contains("You can delete it");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "language: system, entry: x, types: [shell]",
                "language: system, entry: x, always_run: true",
                "language: system, entry: 'x $PRE_COMMIT_TO_REF'",
                "language: system, entry: 'x {files}'",
                "language: system, entry: x, files: '[[a]'",
                "language: system, entry: x, files: a, stages: [commit, commit-msg]",
                "language: pygrep, entry: x, args: [--negate]",
                "language: pygrep, entry: x, stages: [commit, commit-msg]",
                "language: fail, entry: x, stages: [commit, merge-commit]",
                "language: system, entry: x, verbose: true",
                "language: pygrep, entry: '\\r$'"
            })
    void anEntryThatWouldDoSomethingElseStays(String fields) throws IOException {
        assertThat(local(fields)).isEmpty();
        assertThat(adoption.summary())
                .containsExactly("pre-commit still runs, where it is installed: a. Keep .pre-commit-config.yaml");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            ./mvnw -q spotless:apply                                           # <spotless/><rat/>
            mvn spotless:check apache-rat:check                                # <spotless><onChange>fail</onChange></spotless><rat/>
            sh -c 'mvn spotless:check; r=$?; if [ $r -ne 0 ]; then mvn spotless:apply; fi; exit $r' # <a><run>sh -c 'mvn spotless:check; r=$?; if [ $r -ne 0 ]; then mvn spotless:apply; fi; exit $r'</run></a><rat/>
            mvn -Pall spotless:apply                                           # <a><run>mvn -Pall spotless:apply</run></a><rat/>
            sh -c 'mvn spotless:check || true'                                 # <a><run>sh -c 'mvn spotless:check || true'</run></a><rat/>
            """)
    void anEntryThatOnlyStartsAPluginBecomesItsJob(String command, String jobs) throws IOException {
        assertThat(local(
                        "language: system, always_run: true, pass_filenames: false, entry: \"" + command + "\"",
                        "spotless",
                        "rat"))
                .isEqualTo(jobs);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            M                                                  # true
            exec M                                             # true
            M && M                                             # true
            M -T 1C >/dev/null                                 # true
            M && echo fine                                     # false
            M; M                                               # false
            M &                                                # false
            M -T4; exit 0                                      # false
            M || true                                          # false
            exec M && M                                        # false
            M; r=$?; echo done; exit $r                        # false
            """)
    void onlyPlainCallsOfMavenBecomeThePluginsJob(String script, boolean isTheJob) throws IOException {
        String entry = "sh -c '" + script.replace("M", "mvn spotless:check") + "'";

        local("language: system, always_run: true, pass_filenames: false, entry: \"" + entry + "\"", "spotless");

        assertThat(adoption.hasBuiltIn("spotless")).isEqualTo(isTheJob);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{id: mixed-line-ending, args: [--fix=cr]}",
                "{id: check-added-large-files, args: [--maxkb=big]}",
                "{id: conventional-pre-commit, stages: [manual]}"
            })
    void aKnownHookThatWouldDoSomethingElseStays(String entry) throws IOException {
        assertThat(adopt(".pre-commit-config.yaml", "repos: [{repo: builtin, hooks: [" + entry + "]}]"))
                .isEmpty();
        assertThat(adoption.summary()).singleElement().asString().startsWith("pre-commit still runs");
    }

    @Test
    void aWordInAFileNameMayHaveAnyLetter() {
        assertThat(Glob.forPaths(FilePatterns.ofRegex(PythonRegex.forText("^\\w+$")))
                        .matches("été"))
                .isTrue();
    }

    @Test
    void anEntryNamedAllSwitchesNoOtherOff() throws IOException {
        assertThat(adopt("lefthook.yml", "post-merge: {commands: {all: {run: x}, b: {run: y, files: z}}}"))
                .doesNotContain("<replaces>");
        assertThat(adoption.cleanUpSteps())
                .first()
                .isEqualTo("1. take these out of lefthook.yml, or they run twice: all");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jobs: [G]                  | <a><run>a</run></a><b><run>b</run></b>
            piped: true, jobs: [G, C]  | <a><run>a</run></a><b><run>b</run></b><c><run>c</run></c>
            jobs: [G, C]               | <c><run>c</run></c>
            parallel: true, jobs: [G, C] | <c><run>c</run></c>
            """)
    void aPipedGroupIsTranslatedOnlyWhereItKeepsItsRule(String hook, String jobs) throws IOException {
        String settings = hook.replace("G", "{group: {piped: true, jobs: [{run: a}, {run: b}]}}")
                .replace("C", "{run: c}");

        assertThat(adopt("lefthook.yml", "post-merge: {" + settings + "}")
                        .replaceAll("</?(hooks|post-merge[^>]*)>|<replaces>.*", ""))
                .isEqualTo(jobs);
    }

    @Test
    void aLefthookFileWithATaskOfItsOwnIsKept() throws IOException {
        adopt("lefthook.yml", "post-merge: {commands: {a: {run: x}}}\nfixer: {commands: {b: {run: y}}}");

        assertThat(adoption.summary())
                .containsExactly("lefthook still runs, where it is installed: fixer. Keep lefthook.yml");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .husky/pre-commit | npx lint-staged --config other.json                   | lint-staged is started with --config
            .husky/pre-commit | echo "lint-staged"; lint-staged --cwd "web"           | lint-staged is started with --cwd
            .husky/pre-commit | npx lint-staged --concurrent "1" --diff=main          | lint-staged is started with --diff=main
            package.json      | {"scripts": {"a": "lint-staged -p \\"1\\" --shell"}}    | lint-staged is started with --shell
            package.json      | {"scripts": {"a": "lint-staged --cwd web"}}           | lint-staged is started with --cwd
            package.json      | {"lint-staged": {"*": "x"}}                           | lint-staged chooses between this and package.json
            web/package.json  | {"lint-staged": {"*": "x"}}                           | lint-staged chooses between this and web/package.json
            lefthook.yml      | pre-commit: {commands: {a: {run: npx lint-staged}}}   | lefthook.yml starts lint-staged
            """)
    void lintStagedStaysWhereItMayRunSomethingElse(String file, String content, String reason) throws IOException {
        Files.createDirectories(directory.resolve(file).getParent());
        Files.writeString(directory.resolve(file), content);
        Git git = new Git(directory, System.getenv()).isolated();
        git.text("init", "--quiet");
        git.text("add", ".");

        assertThat(adopt(".lintstagedrc", "{\"*\": \"grep x\"}")).doesNotContain("grep", "<lint-staged>");
        assertThat(adoption.warnings()).contains(".lintstagedrc: " + reason + ". Nothing of it was translated");
    }

    @Test
    void theOptionsOfAnotherScriptAreNotThoseOfLintStaged() throws IOException {
        Files.writeString(directory.resolve("package.json"), """
                {"scripts": {"a": "lint-staged -c '.lintstagedrc' --relative", "b": "other --cwd web"}}""");

        assertThat(adopt(".lintstagedrc", "{\"*\": \"grep x\"}")).contains("<run>grep x {files}</run>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"repos: text", "repos: [{repo: local}]"})
    void aPreCommitFileOfAnotherShapeIsKept(String content) throws IOException {
        assertThat(adopt(".pre-commit-config.yaml", content)).doesNotContain("<replaces>");
        assertThat(adoption.warnings())
                .containsExactly(
                        ".pre-commit-config.yaml: each item of \"repos\" needs \"hooks\". Nothing of it was translated");
    }

    @Test
    void hooksOfOtherRepositories() throws IOException {
        assertThat(adopt(".pre-commit-config.yaml", """
                repos:
                  - {repo: meta, hooks: [{id: identity}]}
                  - {repo: x/pre-commit-maven, hooks: [{id: maven-spotless-apply}]}
                  - {repo: x, hooks: [{id: gitleaks}, {id: trufflehog}, {id: pretty-format-java}]}
                  - {repo: x, hooks: [{id: conventional-pre-commit, args: [--force-scope, docs]}]}
                """, "spotless"))
                .startsWith(
                        "<hooks><pre-commit><spotless/><secrets/></pre-commit></hooks><commitMessage><types>feat,fix,docs</types>"
                                + "<rules><scope-empty when=\"never\"/><subject-case level=\"off\"/>")
                .endsWith(
                        "<pre-commit>identity,maven-spotless-apply,gitleaks,trufflehog,conventional-pre-commit</pre-commit></replaces>");
        assertThat(adoption.warnings())
                .last()
                .asString()
                .startsWith("\"pretty-format-java\" stays with its tool, and runs beside <spotless/>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        id: gitleaks                                  | .gitleaks.toml
        id: gitleaks-docker                           | .gitleaksignore
        id: gitleaks, args: [--config=ci/rules.toml]  | README.md
        id: detect-secrets, args: [--baseline, known] | README.md
        id: talisman-commit                           | .talismanrc
        id: trufflehog, entry: trufflehog -x skipped  | README.md
        id: git-secrets                               | README.md
        """)
    void aScannerWithRulesOfItsOwnStaysAndOursRunsBesideIt(String entry, String file) throws IOException {
        Files.writeString(directory.resolve(file), "");

        assertThat(adopt(".pre-commit-config.yaml", "repos: [{repo: x, hooks: [{" + entry + "}]}]"))
                .isEqualTo("<hooks><pre-commit><secrets/></pre-commit></hooks>");
        assertThat(adoption.summary()).singleElement().asString().startsWith("pre-commit still runs");
    }

    @Test
    void lefthooksWorkForGitLfsGoesOn() throws IOException {
        Files.writeString(directory.resolve(".gitattributes"), "*.bin filter=lfs\n");

        assertThat(adopt("lefthook.yml", "pre-push: {}\npost-merge: {commands: {a: {run: x}, b: {run: y}}}"))
                .contains(
                        "<pre-push><git-lfs><run>git lfs pre-push \"$@\"</run>",
                        "<a><run>x</run><onFailure>continue</onFailure></a><b><run>y</run></b>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"assets/.gitattributes", ".git/info/attributes"})
    void lfsIsFoundWhereverItsAttributesAre(String file) throws IOException {
        new Git(directory, System.getenv()).isolated().text("init", "--quiet");
        Files.createDirectories(directory.resolve(file).getParent());
        assertThat(adopt("lefthook.yml", "pre-push: {}")).doesNotContain("git lfs");

        Files.writeString(directory.resolve(file), "*.bin filter=lfs\n");
        assertThat(adopt("lefthook.yml", "pre-push: {}")).contains("<run>git lfs pre-push \"$@\"</run>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        extends: [more.yml]       | more.yml
        remotes: [{git_url: x}]   | more.yml
        colors: false             | lefthook-local.yml
        colors: false             | .config/lefthook-local.toml
        """)
    void lefthookKeepsEveryEntryThatAnotherFileCouldChange(String setting, String otherFile) throws IOException {
        Files.createDirectories(directory.resolve(otherFile).getParent());
        Files.writeString(directory.resolve(otherFile), "");

        assertThat(adopt("lefthook.yml", setting + "\npost-merge: {commands: {a: {run: x}}}"))
                .isEmpty();
        assertThat(adoption.warnings()).anyMatch(text -> text.contains("can change any entry"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{run: y, files: z, tags: [a]}",
                "{run: y, files: z, tags: a other}",
                "{name: a, group: {jobs: [{run: y, files: z}]}}",
                "{glob: z, group: {jobs: [{name: a, run: y}]}}",
                "{glob: z, group: {jobs: [{run: y, tags: [a]}]}}"
            })
    void lefthookIsNotToldToSkipANameThatAlsoSwitchesOffAnEntryThatStays(String staying) throws IOException {
        assertThat(adopt("lefthook.yml", "post-merge: {jobs: [{name: a, run: x}, {name: c, run: x}, " + staying + "]}"))
                .endsWith("<replaces><lefthook>c</lefthook></replaces>");
    }

    @Test
    void lefthooksCommandsRunByPriorityThenByNumberThenByName() throws IOException {
        adopt("lefthook.yml", """
        post-merge:
          commands: {b: {run: x}, 10_a: {run: x}, a: {run: x}, 2_z: {run: x}, z: {run: x, priority: 3}}
        """);

        assertThat(adoption.alone().child("hooks").child("post-merge").children())
                .extracting(ConfigElement::name)
                .containsExactly("z", "job-2_z", "job-10_a", "a", "b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        main        | main
        feature*    | feature feature/a feature/a/b feature-c
        feature/*   | feature/a feature/a/b
        */b         | feature/a/b
        {main,dev}  | main
        """)
    void aStarInALefthookRefMatchesSlashes(String ref, String matching) {
        Glob translated = Glob.forBranches(List.of(LefthookGlobs.ofRef(ref)));

        assertThat(Stream.of("main", "x/main", "feature", "feature/a", "feature/a/b", "feature-c")
                        .filter(translated::matches))
                .containsExactly(matching.split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "templates: {Run-2: docker}\npost-merge: {commands: {a: {run: '{Run-2} x'}}}",
                "post-merge: {commands: {a: {run: 'x {none}'}}}",
                "post-merge: {commands: {a: {run: x, only: [{ref: main, run: test -f a}]}}}",
                "pre-push: {commands: {a: {run: x, only: [{ref: main}]}}}"
            })
    void aLefthookEntryThatWouldDoSomethingElseStays(String config) throws IOException {
        assertThat(adopt("lefthook.yml", config)).isEmpty();
        assertThat(adoption.warnings()).singleElement().asString().contains("\"a\" was not translated");
    }

    @Test
    void huskysInstallerIsStoppedBeforeAnyPackageIsRemoved() throws IOException {
        Files.writeString(Files.createDirectory(directory.resolve(".husky")).resolve("pre-commit"), "lint-staged\n");

        adopt(".lintstagedrc", "{\"*\": \"grep x\"}");

        assertThat(adoption.cleanUpSteps())
                .map(step -> step.substring(0, 21))
                .containsExactly(
                        "1. take husky out of ",
                        "2. all of .lintstaged",
                        "3. remove the package",
                        "4. run mvn githook:in",
                        "5. commit all of that");
    }

    @Test
    void husky4() throws IOException {
        Files.writeString(directory.resolve(".lintstagedrc"), "{\"*\": \"grep x\"}");

        assertThat(adopt(
                        "package.json",
                        "{\"husky\": {\"hooks\": {\"pre-commit\": \"lint-staged\", \"post-merge\": \"./a\"}}}"))
                .isEqualTo(
                        "<hooks><pre-commit><grep-x><glob>*</glob><run>grep x {files:absolute}</run></grep-x></pre-commit><post-merge><a><run>"
                                + "export PATH=\"node_modules/.bin:$PATH\" HUSKY_GIT_PARAMS=\"$*\"\n./a</run></a></post-merge></hooks>"
                                + "<replaces><lint-staged>all</lint-staged><husky>all</husky></replaces>");
    }

    @ParameterizedTest
    @CsvSource({
        "npx lint-staged, 0",
        "command -v lint-staged || npm ci, 1",
        "npx lint-staged && echo done, 1",
        "npm run -s check, 1",
        "npx lint-staged -c .lintstagedrc -q, 0"
    })
    void aHuskyHookThatStillNeedsLintStagedIsNamed(String script, int warnings) throws IOException {
        Files.writeString(Files.createDirectory(directory.resolve(".husky")).resolve("pre-commit"), script);
        Files.writeString(directory.resolve("package.json"), "{\"scripts\": {\"check\": \"lint-staged\"}}");

        adopt(".lintstagedrc", "{\"*\": \"grep x\"}");

        assertThat(adoption.warnings())
                .hasSize(warnings)
                .allMatch(text -> text.startsWith(".husky/pre-commit uses lint-staged"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            git-build-hook | install | <installHooks><commit-msg>h/pre-commit</commit-msg></installHooks> | <hooks><commit-msg><old-hook><script>h/pre-commit</script></old-hook></commit-msg></hooks>
            git-build-hook | configure | <gitConfig><core.hooksPath>h</core.hooksPath><a.b>c</a.b></gitConfig> | <hooksDirectory>h</hooksDirectory><gitConfig><a.b>c</a.b></gitConfig>
            git-hook | git-hooks | <ghooks><commit-msg>h/pre-commit</commit-msg></ghooks> | <hooks><commit-msg><old-hook><script>h/pre-commit</script></old-hook></commit-msg></hooks>
            githook | install | <hooks><post-merge>a; b</post-merge></hooks> | <hooks><post-merge><old-hook><run>set +e⏎a; b</run></old-hook></post-merge></hooks>
            exec | exec | <arguments><argument>core.hooksPath</argument><argument>h</argument></arguments> | <hooksDirectory>h</hooksDirectory>
            """)
    void anotherMavenPlugin(String name, String goal, String settings, String expected) throws IOException {
        assertThat(adoptInstaller(name + "-maven-plugin", goal, settings, "h/pre-commit"))
                .isEqualTo(expected.replace('⏎', '\n'));
        assertThat(adoption.cleanUpSteps())
                .first()
                .asString()
                .startsWith("1. delete from pom.xml: the <plugin> " + name + "-maven-plugin");
    }

    private String adoptInstaller(String artifactId, String goal, String settings, String script) throws IOException {
        otherPlugin = "<plugin><groupId>x</groupId><artifactId>" + artifactId
                + "</artifactId><executions><execution><goals><goal>" + goal
                + "</goal></goals></execution></executions><configuration>" + settings + "</configuration></plugin>";
        installers = List.of(
                new OtherInstaller(artifactId, "default", List.of(goal), directory.resolve("pom.xml"), List.of()));
        Files.createDirectory(directory.resolve("h"));
        return adopt(script, "#!/bin/sh\nx\n").replaceFirst("<replaces>.*", "");
    }

    @Test
    void aSettingForAGoalThatDoesNotRunStaysOff() throws IOException {
        String settings =
                "<installHooks><post-merge>h/a</post-merge></installHooks><gitConfig><a.b>c</a.b></gitConfig>";

        assertThat(adoptInstaller("git-build-hook-maven-plugin", "install", settings, "h/a"))
                .isEqualTo("<hooks><post-merge><old-hook><script>h/a</script></old-hook></post-merge></hooks>");
    }

    @Test
    void onlyTheTaskThatSetsUpHooksIsToBeDeleted() throws IOException {
        String tasks =
                "<target><exec executable='git'><arg line='config core.hooksPath h'/></exec><mkdir dir='x'/></target>";

        assertThat(adoptInstaller("maven-antrun-plugin", "run", tasks, "h/a"))
                .isEqualTo("<hooksDirectory>h</hooksDirectory>");
        assertThat(adoption.cleanUpSteps())
                .startsWith(
                        "1. delete from pom.xml: the command that sets core.hooksPath in maven-antrun-plugin. Until then, it overwrites our hooks");
    }

    @Test
    void aLefthookGlobSelectsTheSameFilesAsItsTranslation() {
        Random random = new Random(1);
        Function<String, String> some = choices -> random.ints(1 + random.nextInt(5), 0, choices.split(" ", -1).length)
                .mapToObj(i -> choices.split(" ", -1)[i])
                .collect(Collectors.joining());
        for (int round = 0; round < 2000; round++) {
            String pattern = some.apply("* ** a/ b .a {a,b} **/ ?");
            Glob translated = Glob.forPaths(new LefthookGlobs("", false).ofGlob(List.of(pattern)));
            // In lefthook, a star is any text at all.
            Pattern model = Pattern.compile("(?i)"
                    + pattern.replace(".", "\\.")
                            .replace('?', '.')
                            .replace("*", ".*")
                            .replace("{a,b}", "[ab]"));
            for (int i = 0; i < 20 && !pattern.endsWith("/"); i++) {
                String path = some.apply("a/ b/ b A .a") + "ab".charAt(i % 2);
                assertThat(translated.matches(path))
                        .as(pattern + " on " + path)
                        .isEqualTo(model.matcher(path).matches());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a ${b} "${c}d" '${e}' ${f%.g} | a ${b-} "${c-}d" '$''{e}' ${f%.g}
            a {1} "x {2}" 'y {1}' {0}     | a "$1" "x $2" 'y '"$1"'' "$@"
            """)
    void shellTextKeepsItsMeaningInAPom(String text, String expected) {
        assertThat(ShellScript.withArguments(ShellScript.hiddenFromMaven(text))).isEqualTo(expected);
    }
}
