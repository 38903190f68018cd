package dev.githook.setup;

import dev.githook.base.data.Data;
import dev.githook.base.pom.Markup;
import dev.githook.text.Glob;
import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Translates the conditions by which pre-commit chooses an entry's files. A file must meet all of them. */
record PreCommitFiles(Data config, Data entry) {
    /**
     * One of pre-commit's types. The extensions count in any case.
     *
     * @param isScript whether an executable of any name has it too, by its {@code #!} line
     */
    private record Type(String extensions, String names, boolean isScript) {}

    private static final Map<String, Type> TYPES = Map.ofEntries(
            type("java", "java", ""),
            type("kotlin", "kt,kts", ""),
            type("scala", "sbt,sc,scala", ""),
            type("groovy", "gradle,groovy,jenkins,jenkinsfile", "Jenkinsfile"),
            type(
                    "xml",
                    "csproj,fsproj,gpx,inx,kml,lpi,mscx,pom,props,pyproj,resx,rng,slnx,svg,targets,urdf,vbproj,vcxproj,"
                            + "wsdl,xacro,xaml,xcscheme,xcworkspacedata,xhtml,xlf,xliff,xml,xsd,xsl,xslt,yin,zcml",
                    ""),
            type(
                    "json",
                    "ejson,geojson,ipynb,json,jsonld,piskel,xctestplan",
                    ".babelrc,.bowerrc,.csslintrc,.jshintrc,.mention-bot,Pipfile.lock"),
            type("yaml", "eyaml,yaml,yamlld,yml", ".ansible-lint,.clang-format,.clang-tidy,.salt-lint,.yamllint"),
            type("toml", "toml", "Cargo.lock,Pipfile,poetry.lock,uv.lock"),
            type("markdown", "markdown,md", ""),
            type("ts", "ts", ""),
            type("sql", "sql", ""),
            type("html", "htm,html,xhtml", ""),
            type("css", "css", ""),
            type("java-properties", "properties", ""),
            type("proto", "proto", ""),
            Map.entry("python", new Type("gyp,gypi,py,pyt,pyw,tac,wsgi", "", true)),
            Map.entry("shell", new Type("bash,bats,csh,sh,zsh", "", true)),
            Map.entry("javascript", new Type("cjs,js,mjs", "", true)));

    private static Map.Entry<String, Type> type(String name, String extensions, String names) {
        return Map.entry(name, new Type(extensions, names, false));
    }

    /** Whether no file can match. Teams write {@code files: ^$} so that an entry gets no file names. */
    boolean matchNoFile() {
        return regexes().contains("^$");
    }

    /** Whether some files do not match. */
    boolean areLimited() {
        return !regexes().isEmpty()
                || entry.get("types").isPresent()
                || entry.get("types_or").isPresent();
    }

    /**
     * The fields of a job that takes the same files.
     *
     * @param ownGlobs the default globs of a built-in job. pre-commit's {@code files} narrows them, but a job's glob
     *     replaces them, so they must become part of the new glob.
     * @param needsAnyFile whether the job needs at least the glob {@code *}, so that it does not run without a file
     */
    List<Markup> fields(List<String> ownGlobs, boolean needsAnyFile) {
        List<String> regexes = regexes();
        List<List<Type>> conditions = new ArrayList<>();
        entry.get("types").texts().forEach(type -> conditions.add(types(List.of(type))));
        conditions.add(types(entry.get("types_or").texts()));
        if (!entry.get("types").isPresent()
                && (!regexes.isEmpty() || entry.get("types_or").isPresent())) {
            ownGlobs.stream()
                    .filter(glob -> !glob.equals("*"))
                    .forEach(glob -> conditions.add(List.of(new Type(glob.replaceAll("[*.{}]", ""), "", false))));
        }
        conditions.removeIf(anyOf -> anyOf.isEmpty() || regexes.stream().anyMatch(regex -> implies(regex, anyOf)));
        conditions.forEach(PreCommitFiles::requireKnownByName);
        List<String> globs = globsForAll(regexes, conditions);
        if (globs.isEmpty() && needsAnyFile) {
            globs = List.of("*");
        }
        List<Markup> fields = new ArrayList<>(FilePatterns.field("glob", globs));
        fields.addAll(FilePatterns.field("exclude", excludes()));
        if (takesOnlyText()) {
            fields.add(Markup.text("textOnly", "true"));
        }
        return fields;
    }

    /** Patterns for the files that match every regular expression, and have one of the types of every condition. */
    private static List<String> globsForAll(List<String> regexes, List<List<Type>> conditions) {
        if (conditions.size() == 1 && regexes.isEmpty()) {
            return globs(conditions.get(0));
        }
        List<String> all = new ArrayList<>(regexes);
        for (List<Type> anyOf : conditions) {
            all.add(regex(anyOf));
        }
        return FilePatterns.ofRegex(allOf(all));
    }

    private boolean takesOnlyText() {
        List<String> anyOf = entry.get("types_or").texts();
        return entry.get("types").texts().contains("text")
                || (anyOf.contains("text") && !anyOf.contains("file"))
                || entry.get("exclude_types").texts().contains("binary");
    }

    private List<String> excludes() {
        List<String> patterns = new ArrayList<>();
        Stream.of(config, entry)
                .forEach(level -> patterns.addAll(FilePatterns.ofRegex(
                        PythonRegex.forText(level.get("exclude").text()))));
        for (String name : entry.get("exclude_types").texts()) {
            if (!name.matches("binary|symlink|directory")) {
                requireKnownByName(List.of(known(name)));
                patterns.addAll(globs(List.of(known(name))));
            }
        }
        return patterns;
    }

    private List<String> regexes() {
        return Stream.of(config, entry)
                .map(level -> PythonRegex.forText(level.get("files").text()))
                .filter(regex -> !regex.isEmpty())
                .toList();
    }

    /**
     * The types with these names, of which a file needs one. Empty if a name is "file" or "text": those include every
     * type in the table, so the other names do not limit the files.
     */
    private static List<Type> types(List<String> anyOf) {
        List<Type> types = anyOf.stream()
                .filter(name -> !name.matches("file|text"))
                .map(PreCommitFiles::known)
                .toList();
        return types.size() < anyOf.size() ? List.of() : types;
    }

    private static Type known(String name) {
        return Optional.ofNullable(TYPES.get(name))
                .orElseThrow(() -> new Untranslatable("a glob cannot select files of the type " + name));
    }

    private static void requireKnownByName(List<Type> anyOf) {
        if (anyOf.stream().anyMatch(Type::isScript)) {
            throw new Untranslatable(
                    "its type also takes scripts by their #! line, which a glob cannot do. If the extension is enough, add it as \"files\", and run init again");
        }
    }

    private static boolean implies(String regex, List<Type> anyOf) {
        return FilePatterns.ofRegex(regex).stream()
                .allMatch(glob -> !glob.startsWith(Glob.REGEX)
                        && items(anyOf, Type::extensions).stream()
                                .anyMatch(extension -> glob.endsWith("." + extension)));
    }

    private static List<String> globs(List<Type> anyOf) {
        List<String> extensions = items(anyOf, Type::extensions);
        String choice = extensions.size() == 1 ? extensions.get(0) : "{" + String.join(",", extensions) + "}";
        return Stream.concat(Stream.of(Glob.NO_CASE + "*." + choice), items(anyOf, Type::names).stream())
                .toList();
    }

    private static String regex(List<Type> anyOf) {
        String names = String.join("|", items(anyOf, Type::names)).replace(".", "\\.");
        return "\\.(?i:" + String.join("|", items(anyOf, Type::extensions)) + ")$"
                + (names.isEmpty() ? "" : "|(^|/)(" + names + ")$");
    }

    private static List<String> items(List<Type> types, Function<Type, String> list) {
        return types.stream()
                .flatMap(type -> Lines.items(list.apply(type)).stream())
                .distinct()
                .toList();
    }

    private static String allOf(List<String> regexes) {
        if (regexes.size() <= 1) {
            return String.join("", regexes);
        }
        StringBuilder lookaheads = new StringBuilder("^");
        for (String regex : regexes) {
            // With (?x), the expression may end in a comment. Without a line break, that would hide the closing
            // brackets.
            String endOfComment = regex.contains("(?x)") ? "\n" : "";
            lookaheads.append("(?=.*?(?:" + regex + endOfComment + "))");
        }
        return lookaheads.toString();
    }
}
