package dev.githook.check.secret;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecretsTest {
    /** Random letters and digits, so that no file has a token in it. */
    private static String random(int length) {
        return new Random(length)
                .ints(length, 0, 36)
                .mapToObj(digit -> Integer.toString(digit, 36))
                .collect(Collectors.joining());
    }

    private static List<String> kinds(String file, String text) {
        String filled = Pattern.compile("‹(\\d+)(U?)›")
                .matcher(text.replace("~", ""))
                .replaceAll(gap -> gap.group(2).isEmpty()
                        ? random(Integer.parseInt(gap.group(1)))
                        : random(Integer.parseInt(gap.group(1))).toUpperCase(Locale.ROOT));
        return new Secrets(false)
                .find(file, filled.replace('⏎', '\n')).stream()
                        .map(Secrets.Found::kind)
                        .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A.java                 | t = "ghp_‹36›";                                        | GitHub token
            a.sh                   | T=glpat-‹20›                                           | GitLab token
            a.txt                  | id AKIA‹16U›                                           | AWS access key
            a.json                 | "-----BEGIN PRIVATE~ KEY-----\\n‹64›\\n"               | private key
            a.pem                  | -----BEGIN RSA PRIVATE~ KEY-----⏎Proc-Type: 4,X⏎⏎‹64›  | private key
            application-prod.yml   | db:⏎  password: "‹14›" # prod                          | password or key in a setting
            application.properties | app.client-secret = ‹20›                               | password or key in a setting
            A.java                 | "jdbc:mysql://db/app?user=a&password=‹12›&ssl=true"    | password in a JDBC URL
            a.txt                  | amqp://app:‹12›@queue.internal/                        | password in a URL
            settings.xml           | <password>‹12›</password>                              | password in Maven's settings
            """)
    void aSecretIsFound(String file, String text, String kind) {
        assertThat(kinds(file, text)).containsExactly(kind);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A.java                 | text.startsWith("-----BEGIN PRIVATE~ KEY-----") && rest.equals("‹64›")
            README.md              | AKIA~IOSFODNN7EXAMPLE ghp_~xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
            application.properties | a.password=${A:‹12›}⏎b.password=changeit⏎c.password={cipher}‹30›⏎d.secret=ENC(‹30›)⏎e.password=@db.password@
            application.yml        | password: Passw0rd123⏎token: your-token-here⏎key-store-password: secret⏎private-key: classpath:a1.pem
            settings.xml           | <password>{‹40›=}</password><password>${env.TOKEN}</password>
            A.java                 | "jdbc:h2:mem:a;PASSWORD=" + password + "https://user:password@host"
            messages.properties    | label.password=‹12›
            """)
    void aPlaceholderIsNot(String file, String text) {
        assertThat(kinds(file, text)).isEmpty();
    }
}
