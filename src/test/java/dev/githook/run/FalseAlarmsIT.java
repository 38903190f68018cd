package dev.githook.run;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.MadeUp;
import dev.githook.fixture.Poms;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FalseAlarmsIT extends InRepo {
    @BeforeEach
    void install() {
        repo.install(Poms.hook("pre-commit", "<secrets/><check-json/><check-yaml/>"));
        repo.record("feat: start");
    }

    @ParameterizedTest
    @CsvSource({"a.properties, key=%s", "A.java, String key = \"%s\";", "a.xml, <key>%s</key>", ".env.local, KEY=%s"})
    void theCommentThatIsAdvisedLetsOneLineThrough(String path, String format) {
        String line = format.formatted(MadeUp.TOKEN) + "\n";
        String said = repo.stage(path, line).commit("feat: x").fails().output();
        String comment = said.replaceFirst("(?s).*write \"(.*)\" on the line above.*", "$1") + "\n";

        repo.stage(path, comment + line + line).commit("feat: x").fails().says("1 problem", path + ":3: ");
        repo.stage(path, comment + line).commit("feat: x").succeeds();
    }

    @ParameterizedTest
    @CsvSource({"a.json, [\"%s\"]", "a.properties, key=\\⏎%s", "a.xml, <a⏎ key='%s'/>", "a.log, \u001a %s"})
    void noCommentIsAdvisedWhereNoneCanStand(String path, String format) {
        repo.stage(path, format.formatted(MadeUp.TOKEN).replace('⏎', '\n'))
                .commit("feat: x")
                .fails()
                .says("GitHub token; remove it. If it is no secret, run mvn githook:allow-secrets");
    }

    @Test
    void someJsonFilesMayHaveCommentsButNoOtherFault() {
        String text = "/* a⏎b */ {\"url\": \"//a\\\"/*\", // c⏎\"list\": [1,],⏎}".replace('⏎', '\n');

        repo.stage("web/tsconfig.app.json", text)
                .stage(".vscode/settings.json", text)
                .commit("feat: x")
                .succeeds();

        repo.stage("data.json", text)
                .stage("tsconfig.json", text + "\n}")
                .commit("feat: y")
                .fails()
                .says("data.json:1: ", "tsconfig.json:5: ");
    }

    @Test
    void onlyTheTemplatesOfAChartMayHaveActions() {
        String text = "labels:\n  {{- include \"labels\" . | nindent 2 }}\n  a: b\n";
        repo.stage("chart/Chart.yaml", "name: a\n")
                .run("rm", "chart/Chart.yaml")
                .succeeds();

        repo.stage("chart/templates/web/service.yaml", text).commit("feat: x").succeeds();

        repo.stage("chart/values.yaml", text)
                .stage("other/templates/a.yaml", text)
                .commit("feat: y")
                .fails()
                .says("2 problems");
    }
}
