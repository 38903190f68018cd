package dev.githook.builtin.secret;

import static java.util.Objects.requireNonNull;

import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways in which code, scripts and settings write a secret. Each has an example, which a test tries. */
final class Spellings {
    static final String IN_A_SETTING = "password or key in a setting";
    private static final String IN_CODE = "password or key in code";
    private static final String IN_A_COMMAND = "password in a command";

    /** Each spelling that does not start with a secret's name starts with one of these. */
    static final List<String> FIRST_WORDS = Lines.split(
            "://|jdbc:|<master>|bearer |basic |curl |mysql|sshpass |docker login|redis-cli|identified |getconnection(|datasource("
                    + "|hmac|keyspec(|signwith(|authentication(|credentials.|credentialsprovider(|.load(|-securestring",
            '|');

    /**
     * One way to write a secret.
     *
     * @param kind names the finding for the user
     * @param example has "…" in place of the secret
     * @param pattern has the group {@code value}
     * @param isTelling whether the spelling alone shows that the value is in use, whatever the file is called
     */
    record Spelling(String kind, String example, Pattern pattern, boolean isTelling) {}

    private Spellings() {}

    static List<Spelling> startingWithAName(FileKind.Format format) {
        return format == FileKind.Format.CODE ? AfterAName.IN_QUOTES : AfterAName.IN_ANY_FORM;
    }

    static List<Spelling> startingWith(String word) {
        return requireNonNull(Others.BY_FIRST_WORD.get(word));
    }

    /** A constant such as {@code SSL_KEYSTORE_PASSWORD_CONFIG} is the key under which a secret is put into a map. */
    static boolean isKeyOfASecret(String name) {
        return name.endsWith("PASSWORD_CONFIG") || name.endsWith("SECRET_CONFIG");
    }

    /** The pieces of the patterns. */
    private static final class Piece {
        /** A quote is escaped where it stands in a string, such as JSON in Java. */
        static final String QUOTE = "\\\\?+[\"'`]";

        static final String NAME = "[\\w.-]++";

        /** The name may stand in quotes or brackets, as in {@code env["NAME"]}. */
        static final String NAME_AS_KEY = NAME + "(?:" + QUOTE + ")?+\\[?+\\]?+";

        /** A string in quotes, or a text block. */
        static final String LITERAL =
                "(?:\"\"\\s*+(?=\")|[Nbru](?=[\"']))?+\\\\?+(?<quote>[\"'`])(?:(?<=\"\"\")\\s++)?+"
                        + "(?<value>(?:(?!\\\\?+\\k<quote>)[^\\r\\n])++)\\s*+\\\\?+\\k<quote>";

        /** Calls that only convert a literal, as in {@code Secret.of("…")}. A literal that is decrypted is no secret. */
        static final String WRAPPED_LITERAL =
                "(?:(?:new )?+(?![\\w.]{0,60}?[dD]ecrypt)[\\w.]++(?:\\(\\)[\\w.]++)?+\\(\\s*+){0,2}+" + LITERAL;

        /** What may follow a literal in an argument, such as {@code .toCharArray()}. */
        static final String CONVERSION = "(?:\\.\\w++\\([^()]{0,40}+\\))?+\\s*+";

        /** The arguments of a call up to its last one. */
        static final String EARLIER_ARGUMENTS =
                "\\((?:(?:[^(),;\"]{1,100}+|\"[^\"\\n]{0,300}+\"|\\([^()]{0,100}+\\)){1,8}+,){1,4}+\\s*+";

        static final String LAST_ARGUMENT = EARLIER_ARGUMENTS + LITERAL + CONVERSION + "\\)";

        static final String GAP = "[ \\t]*+";

        static final String GAP_OR_LINE_BREAK = GAP + "(?:\\r?\\n" + GAP + ")?+";

        /** A value without quotes. */
        static final String BARE = "(?<value>[^\\s\"'`<]+?)";

        /** A value that may stand in quotes, in a shell's command. */
        static final String ARGUMENT = "[\"']?+(?<value>[^\\s\"'`]++)";

        /** The words of a shell's command, up to one of its options. The command may go on in the next line. */
        static final String UP_TO_OPTION = "[^\\n]{0,300}?(?:\\\\\\r?\\n[^\\n]{0,300}?){0,6}?\\s";
    }

    /** Compiled only when a file needs them. */
    static final class AfterAName {
        static final List<Spelling> IN_QUOTES = List.of(
                of(
                        IN_A_SETTING,
                        "${DB_PASSWORD:…}",
                        "(?<=\\$\\{)(?!secrets?:)" + Piece.NAME + ":(?![?+:/])[-=]?+(?<value>[^\\s\"'<}]++)}"),
                of(
                        IN_CODE,
                        "password = \"…\"",
                        Piece.NAME_AS_KEY + "\\s*+(?::\\s*+\\w++\\??+\\s*+=|[:?]?+={1,3}+>?+|:|to\\b)"
                                + Piece.GAP_OR_LINE_BREAK + Piece.WRAPPED_LITERAL),
                of(
                        IN_CODE,
                        "setPassword(\"…\")",
                        Piece.NAME + "\\(\\s*+" + Piece.WRAPPED_LITERAL + Piece.CONVERSION + "\\)"),
                of(IN_CODE, "withCredentials(user, \"…\")", Piece.NAME + Piece.LAST_ARGUMENT),
                of(IN_CODE, "password '…'", Piece.NAME + "[ \\t]++" + Piece.LITERAL),
                of(
                        IN_A_SETTING,
                        "\"name\": \"password\", \"value\": \"…\"",
                        Piece.NAME_AS_KEY + "\\s*+,?+\\s*+(?:" + Piece.QUOTE + ")?+(?i:value)(?:" + Piece.QUOTE
                                + ")?+\\s*+[:=]\\s*+" + Piece.LITERAL),
                of(
                        IN_CODE,
                        "put(\"password\", \"…\")",
                        "(?:" + Piece.NAME + Piece.QUOTE + "|(?:\\w++\\.)?+[A-Z\\d_]++)\\s*+,\\s*+" + Piece.LITERAL
                                + Piece.CONVERSION + "\\)"),
                of(
                        IN_CODE,
                        "getenv(\"PASSWORD\") ?: \"…\"",
                        Piece.NAME_AS_KEY + "\\){0,2}+\\s*+(?:\\?[:?]|\\|\\||\\.(?:orElse|getOrElse)\\()\\s*+"
                                + Piece.LITERAL),
                of(
                        IN_A_SETTING,
                        "variable \"password\" { default = \"…\" }",
                        Piece.NAME + "\"\\s*+\\{[^{}]{0,400}?\\bdefault\\s*+=\\s*+" + Piece.LITERAL),
                of(
                        IN_A_SETTING,
                        "\"user=me;password=…;\"",
                        "(?<=[?&;])[\\w-]++\\\\?+=(?<value>[^\\s\"'`<&;\\\\(){}\\[\\],|]++)(?![(){}\\[\\],|])"),
                of(
                        IN_A_SETTING,
                        "\"db.password=…\"",
                        "(?<=[\"'])" + Piece.NAME + "(?:=|: (?:Token |ApiKey )?+)" + Piece.BARE + "(?:[\"']|\\\\n)"),
                of(IN_A_COMMAND, "\"-Da=1 -Ddb.password=…\"", "(?<= )-" + Piece.NAME + "=" + Piece.BARE + "[\"' ]"),
                of(
                        IN_CODE,
                        "buildConfigField \"String\", \"API_KEY\", \"\\\"…\\\"\"",
                        Piece.NAME + "[\"'],\\s*+(?:\"\\\\|')\"(?<value>[^\\s\"\\\\]++)"),
                of(
                        "AWS secret key",
                        "configure set aws_secret_access_key …",
                        "(?i)(?=[\\w.-]*?(?:aws.?secret|secret.?access.?key))" + Piece.NAME
                                + "[\\s\"'=:>(,]{1,20}+(?<value>[a-z0-9/+]{40})(?![\\w/+=(])"));

        static final List<Spelling> IN_ANY_FORM = Stream.concat(
                        IN_QUOTES.stream(),
                        Stream.of(
                                of(
                                        IN_A_SETTING,
                                        "PASSWORD=… ./run",
                                        Piece.NAME + "=" + Piece.BARE + ";?+(?:[\\s\"'`<]|\\z)"),
                                of(
                                        IN_A_SETTING,
                                        "password: … # a comment",
                                        Piece.NAME_AS_KEY + Piece.GAP + "(?:[:?]?=|:[ \\t])" + Piece.GAP + Piece.BARE
                                                + "(?:[\"'`]|,?+" + Piece.GAP
                                                + "(?:[\\r\\n]|\\z)|[ \\t]++(?:#|//|[\\\\;}-]))"),
                                of(
                                        IN_A_SETTING,
                                        "name: PASSWORD\n value: …",
                                        Piece.NAME_AS_KEY + "\\s++value:" + Piece.GAP + Piece.BARE + Piece.GAP
                                                + "(?:[\\r\\n]|\\z)"),
                                of(
                                        IN_A_SETTING,
                                        "<password>…</password>",
                                        Piece.NAME + "[\"']?+>\\s*+(?:<!\\[CDATA\\[)?+" + Piece.BARE
                                                + "\\s*+(?:]]>|</)"),
                                of(
                                        IN_A_COMMAND,
                                        "run --password …",
                                        "(?:(?=-)|(?<=ENV |setx ))" + Piece.NAME + "[ \\t]++(?!-)" + Piece.ARGUMENT),
                                of(
                                        IN_A_SETTING,
                                        "requirepass …",
                                        "(?<![^\\n \\t])(?:password|requirepass|masterauth)[ \\t]++" + Piece.BARE
                                                + "(?:[\\r\\n]|\\z)")))
                .toList();
    }

    /** Compiled only when a file needs them. */
    static final class Others {
        static final Map<String, List<Spelling>> BY_FIRST_WORD = new HashMap<>();

        static {
            add(
                    telling(
                            "password in a URL",
                            "amqp://app:…@queue.internal",
                            "://[^\\s/:@\"']*+:(?<value>[^\\s/@\"']++)@(?![\\w.-]*example\\b)[\\w$]"),
                    "://");
            add(
                    telling(
                            "password in a JDBC URL",
                            "jdbc:mysql://db/app?user=a&password=…&ssl=true",
                            "(?i)jdbc:(?:[^\\s\"'<]{0,900}?[?&;:](?:password|pwd)=|oracle:\\w+:\\w+/(?=[^\\s@]+@))(?<value>[^\\s\"'<&;@]+)"),
                    "jdbc:");
            add(
                    of(
                            IN_CODE,
                            "connect(\"jdbc:h2:mem:\", \"app\", \"…\")",
                            "jdbc:[^\\s\"']{0,900}+[\"'],\\s*+[^\\s,()]{1,100}+,\\s*+" + Piece.LITERAL),
                    "jdbc:");
            // Maven encrypts it with a key that everybody knows.
            add(
                    telling(
                            "Maven's master password",
                            "<master>{…}</master>",
                            "<master>\\s*+\\{(?<value>[\\p{Alnum}+/]{20,}+=*+)}"),
                    "<master>");
            add(
                    of(
                            "credentials in an authorization header",
                            "Bearer …",
                            "(?:[bB]earer|Basic) (?<value>[\\w.~+/=-]{12,}+)"),
                    "bearer ",
                    "basic ");
            add(
                    of(
                            IN_A_COMMAND,
                            "curl -s -u app:… host",
                            "curl" + Piece.UP_TO_OPTION + "(?:-u|--user)[ =]?+[^\\s:]{0,100}+:" + Piece.ARGUMENT),
                    "curl ");
            add(
                    of(
                            IN_A_COMMAND,
                            "mysql -u app -p…",
                            "mysql(?:dump|admin)?+(?= )" + Piece.UP_TO_OPTION + "-p" + Piece.ARGUMENT),
                    "mysql");
            add(
                    of(
                            IN_A_COMMAND,
                            "docker login -u app -p …",
                            "\\w++" + Piece.UP_TO_OPTION + "-p ?+" + Piece.ARGUMENT),
                    "docker login",
                    "sshpass ");
            add(of(IN_A_COMMAND, "redis-cli -a …", "redis" + Piece.UP_TO_OPTION + "-a " + Piece.ARGUMENT), "redis-cli");
            add(
                    of(
                            IN_A_COMMAND,
                            "ConvertTo-SecureString \"…\"",
                            "(?i)-SecureString (?:-String )?+" + Piece.LITERAL),
                    "-securestring");
            add(of(IN_CODE, "IDENTIFIED BY '…'", "(?i)identified (?:with \\w++ )?+by " + Piece.LITERAL), "identified ");
            add(
                    of(IN_CODE, "getConnection(url, user, \"…\")", "[\\w.]++" + Piece.LAST_ARGUMENT),
                    "getconnection(",
                    "datasource(",
                    "signwith(",
                    "authentication(",
                    "credentials.",
                    "credentialsprovider(");
            add(
                    of(
                            IN_CODE,
                            "store.load(in, \"…\".toCharArray())",
                            "\\.load" + Piece.EARLIER_ARGUMENTS + Piece.LITERAL + "\\.toCharArray"),
                    ".load(");
            add(
                    of(
                            IN_CODE,
                            "new SecretKeySpec(\"…\".getBytes(), \"AES\")",
                            "(?:KeySpec|HMAC\\d++|hmacShaKeyFor)\\(\\s*+" + Piece.WRAPPED_LITERAL),
                    "hmac",
                    "keyspec(");
        }

        private static void add(Spelling spelling, String... firstWords) {
            for (String word : firstWords) {
                BY_FIRST_WORD.computeIfAbsent(word, first -> new ArrayList<>()).add(spelling);
            }
        }
    }

    private static Spelling of(String kind, String example, String regex) {
        return new Spelling(kind, example, Pattern.compile(regex), false);
    }

    private static Spelling telling(String kind, String example, String regex) {
        return new Spelling(kind, example, Pattern.compile(regex), true);
    }
}
