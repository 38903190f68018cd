package dev.githook.builtin.secret;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.githook.base.syntax.YamlSettings;
import dev.githook.fixture.MadeUp;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecretsTest {
    private static final String SETTING = "password or key in a setting";
    private static final SecretSearch SEARCH = new SecretSearch(SecretSearch.Scope.ALL, new YamlSettings());

    /** One kind for each place. In the text, ⏎ is a line end, and ~ keeps this file free of secrets. */
    private static List<String> kinds(String path, String text) {
        return SEARCH.secretsIn(path, filled(text)).stream().map(Secret::kind).toList();
    }

    private static String filled(String text) {
        return MadeUp.fill(text.replace("~", "")).replace('⏎', '\n');
    }

    private static String base64(String text) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.json                | "-----BEGIN PRIVATE~ KEY-----\\n‹a64›\\n"               | private key
            a.pem                 | -----BEGIN RSA PRIVATE~ KEY-----⏎Proc-Type: 4,X⏎⏎‹a64›  | private key
            a.txt                 | 😀 ?token%3Dghp_‹a36›                                   | GitHub token
            A.java                | "jdbc:mysql://db/app?user=a&password=~‹a12›&ssl=true"   | password in a JDBC URL
            a.txt                 | amqp://app:‹a12›@queue.internal/                        | password in a URL
            A.java                | String AWS_SECRET_ACCESS_KEY = "‹a20›/‹a19›";           | AWS secret key
            A.java                | builder.awsSecretKey("‹a40›")                           | AWS secret key
            settings-security.xml | <settingsSecurity><master>{‹a43›=}</master>             | Maven's master password
            """)
    void aSecretIsFound(String path, String text, String kind) {
        assertThat(kinds(path, text)).containsExactly(kind);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            application-prod.yml   | db:⏎  password: "‹a14›" # prod
            application.yml        | password: ${DB_PASSWORD:‹a14›}
            application.yml        | password: ${A:${B:‹a14›}}
            compose.yaml           | - URL=user/${DB_PASSWORD:-‹a14›}@host
            compose.yaml           | - POSTGRES_PASSWORD=‹a14›
            k8s/app.yaml           | - name: DB_PASSWORD⏎  value: "‹a14›"
            db_qa.properties       | app.client-secret = ‹a20›
            flyway.conf            | flyway.password=‹a9›!‹a3›
            .env.production        | export DB_PASS='‹a14›'
            prod.env               | API_KEY=‹x32›
            Dockerfile             | ENV KEYSTORE_PASSWORD=‹a14›
            persistence.xml        | <property name="jakarta.persistence.jdbc.password"⏎ value="‹a14›"/>
            persistence.xml        | <property value='‹a14›' name='javax.persistence.jdbc.password'/>
            hibernate.cfg.xml      | <property name="connection.password">‹a14›</property>
            context.xml            | <Resource username="app" password="‹a14›"/>
            settings.xml           | <password><![CDATA[‹a12›]]></password>
            pom.xml                | <db.password>⏎‹a12›⏎</db.password>
            """)
    void aPasswordInASettingIsFound(String path, String text) {
        assertThat(kinds(path, text)).singleElement().asString().startsWith("password or key in ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            A.java                 | text.startsWith("-----BEGIN PRIVATE~ KEY-----") && rest.equals("‹a64›")
            README.md              | AKIA~IOSFODNN7EXAMPLE ghp_~xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
            application.properties | a.password=${A}⏎b.password=changeit⏎c.password={cipher}‹a30›⏎d.secret=ENC(‹a30›)⏎e.password=@db.password@
            application.yml        | password: Passw0rd123⏎token: your-token-here⏎key-store-password: secret⏎private-key: classpath:a1.pem
            application.yml        | password: FillInTheRightOne⏎secret: MAPS-KEY⏎bypass: ‹a14›⏎public-key: ‹a40›
            compose.yaml           | A: ${DB_PASSWORD:-appname}⏎B: ${DB_PASSWORD:?missing1}⏎- ./credentials:/etc/app/credentials:ro
            application.yml        | password: shop-e2e-key-2031⏎secret: ShopTest@77⏎token: ::apiToken::⏎pwd: +LOGIN_WORD+⏎secret: ^o^db_2^o^⏎token: &lt;/p&gt;
            settings.xml           | <password>{‹a40›=}</password><password>${env.TOKEN}</password>
            users.xml              | <user password="‹x40›"/><column name="password" value="‹x64›"/>
            db.properties          | admin.password=‹d20›AF‹d18›
            A.java                 | "jdbc:h2:mem:a;PASSWORD=" + password + "https://user:password@host"
            login.properties       | password=Contrase\\u00f1a1
            """)
    void aPlaceholderIsNot(String path, String text) {
        assertThat(kinds(path, text)).isEmpty();
    }

    /** In each text, § stands for the same random value. It must be found once, with its exact value and its line. */
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
    flow.yml          ¦ a: 1⏎db: {user: me, password: §, port: 1}                       ¦ 2
    folded.yml        ¦ password: >-⏎  §⏎                                               ¦ 2
    next-line.yml     ¦ password:⏎  §                                                   ¦ 2
    anchor.yml        ¦ a: 😀⏎password: &mine §                                         ¦ 2
    alias.yml         ¦ shared: &mine §⏎password: *mine                                 ¦ 1
    nested.yml        ¦ jwt:⏎  key: §                                                   ¦ 2
    list.yml          ¦ api-keys:⏎- §                                                   ¦ 2
    reversed.yml      ¦ - value: §⏎  name: DB_PASSWORD                                  ¦ 1
    embedded.yml      ¦ app.properties: |⏎  a=1⏎  db.password=§⏎                        ¦ 3
    comment.yml       ¦ a: 1⏎# password: §                                              ¦ 2
    template.yml      ¦ {{- if a }}⏎password: §⏎{{- end }}                              ¦ 2
    base.yml          ¦ SECRET_KEY_BASE: §                                              ¦ 1
    space.properties  ¦ a=1⏎db.password §                                               ¦ 2
    lines.properties  ¦ db.password=\\⏎   §                                             ¦ 2
    noop.properties   ¦ user.password={noop}§                                           ¦ 1
    stored.properties ¦ url=jdbc\\:h2\\://db?user\\=me&password\\=§                     ¦ 1
    app_it.properties ¦ db.password=§                                                   ¦ 1
    messages/app.yml  ¦ password: §                                                     ¦ 1
    .env.example      ¦ DB_PASSWORD=§                                                   ¦ 1
    attribute.xml     ¦ <a>⏎<password type="plain">§</password></a>                     ¦ 2
    wrapped.xml       ¦ <property name="password">⏎<value>⏎§⏎</value></property>        ¦ 3
    hadoop.xml        ¦ <property><name>a.password</name>⏎<value>§</value></property>   ¦ 2
    broken.xml        ¦ <a>⏎<password>§</password>                                      ¦ 2
    A.java            ¦ static final String SECRET_KEY =⏎"§";                           ¦ 2
    A.java            ¦ char[] password = "§".toCharArray();                            ¦ 1
    A.java            ¦ String json = "{\\"apiKey\\": \\"§\\"}";                        ¦ 1
    A.java            ¦ props.put(SslConfigs.SSL_KEY_PASSWORD_CONFIG, "§");             ¦ 1
    A.kt              ¦ val apiToken: String = "§"                                      ¦ 1
    src/test/A.java   ¦ client.header("X-Api-Key", "§");                                ¦ 1
    main.tf           ¦ resource "db" "a" {⏎  password = "§"⏎}                          ¦ 2
    run.sh            ¦ java -Ddb.password=§ -jar a.jar                                 ¦ 1
    run.sh            ¦ curl -s \\⏎  --user me:§ host                                   ¦ 2
    calls.http        ¦ GET /⏎Authorization: Bearer §                                   ¦ 2
    .mcp.json         ¦ {"headers": {"Authorization": "Bearer §"}}                      ¦ 1
    """)
    void aSecretIsFoundInEachLayout(String path, String template, int line) {
        String value = MadeUp.fill("‹a20›");
        String text = template.replace("§", value).replace('⏎', '\n');

        assertThat(SEARCH.secretsIn(path, text))
                .extracting(Secret::value, secret -> 1 + SecretInFile.lineBreaks(text, 0, secret.start()))
                .containsExactly(tuple(value, line));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "${sm://projects/4711/secrets/db2/versions/1}",
                "${secrets:kafka/orders-v2:password}",
                "${aes-gcm-nopadding::‹a30›}",
                "${ssm:/Prod/Db2}",
                "((Db2Password))",
                "arn:aws:secretsmanager:eu-west-1:123:secret:db-‹a6›",
                "!Ref Db2Password",
                "'{{resolve:secretsmanager:Db2:SecretString:password}}'"
            })
    void aReferenceToAStoreIsNoSecret(String reference) {
        assertThat(kinds("a.yml", "password: " + reference)).isEmpty();
        assertThat(kinds("a.properties", "password=" + reference)).isEmpty();
    }

    @Test
    void aPathOnlyRaisesTheBar() {
        assertThat(kinds("application.yml", "password: Sunshine2031")).containsExactly(SETTING);
        assertThat(kinds("messages.properties", "password=Sunshine2031")).isEmpty();
        assertThat(kinds("A.java", "String TOKEN = \"Sunshine2031\";")).isEmpty();
        assertThat(kinds("A.java", "String TOKEN = \"‹x32›\";")).hasSize(1);
        assertThat(kinds("src/test/A.java", "String TOKEN = \"‹x32›\";")).isEmpty();
    }

    @Test
    void nearlyAllAppPasswordsOfSmallLettersAreFound() {
        Random random = new Random(34);
        long found = IntStream.range(0, 200)
                .mapToObj(i -> random.ints(16, 'a', 'z' + 1)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining()))
                .filter(letters -> !kinds("a.properties", "mail.password=" + letters.replaceAll("(.{4})(?!$)", "$1 "))
                        .isEmpty())
                .count();

        assertThat(found).isGreaterThan(190);
        assertThat(kinds("a.properties", "mail.password=correcthorsebattery")).isEmpty();
    }

    @Test
    void aLineMayHaveSeveralSecrets() {
        assertThat(kinds("a.json", "{\"a\": \"ghp_‹a36›\", \"password\": \"‹a20›\", \"token\": \"ghp_‹a36›\"}"))
                .containsExactly("GitHub token", "password or key in code", "GitHub token");
    }

    @Test
    void aKeyHasTheSameValueHoweverItsLinesEnd() {
        List<String> lines = List.of(filled("‹a64›"), filled("‹a63›"));
        for (String lineEnd : List.of("\n", "\r\n", "\\n", "\\\\n", "\\n\" +\n \"")) {
            String key = filled("-----BEGIN PRIVATE~ KEY-----") + lineEnd + String.join(lineEnd, lines) + lineEnd
                    + "-----END";

            assertThat(SEARCH.secretsIn("A.java", key))
                    .extracting(Secret::value)
                    .as(lineEnd)
                    .containsExactly(String.join("\n", lines));
        }
    }

    @Test
    void base64HidesNeitherAPasswordNorAPlaceholder() {
        assertThat(kinds("secret.yaml", "password: " + base64(MadeUp.fill("‹a16›"))))
                .containsExactly(SETTING);
        assertThat(kinds("secret.yaml", "password: " + base64("please-change-this-2-before-production\n")))
                .isEmpty();
        assertThat(kinds("secret.yaml", "password: " + base64("password123"))).isEmpty();
    }

    @Test
    void aWebTokenCountsUntilItExpires() {
        String token = base64("{\"alg\":\"HS256\"}") + ".%s.‹a43›";

        assertThat(kinds("a.txt", token.formatted(base64("{\"exp\":99999999999}"))))
                .containsExactly("JSON Web Token");
        assertThat(kinds("a.txt", token.formatted(base64("{\"exp\":999999999}"))))
                .isEmpty();
    }
}
