package dev.githook.builtin.secret;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.MadeUp;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecretsTest {
    private static final String SETTING = "password or key in a setting";

    /** One kind for each place. In the text, ⏎ is a line end, and ~ keeps this file free of secrets. */
    private static List<String> kinds(String path, String text) {
        return new Secrets(false)
                .find(path, MadeUp.fill(text.replace("~", "")).replace('⏎', '\n')).stream()
                        .distinct()
                        .map(Secrets.Found::kind)
                        .toList();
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
        assertThat(kinds(path, text)).containsExactly(SETTING);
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
            messages.properties    | label.password=‹a12›
            Login_pt_BR.properties | label.password=‹a12›
            src/i18n/de.yml        | password: ‹a12›
            login.properties       | password=Contrase\\u00f1a1
            .env.example           | DB_PASSWORD=‹a14›
            """)
    void aPlaceholderIsNot(String path, String text) {
        assertThat(kinds(path, text)).isEmpty();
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
