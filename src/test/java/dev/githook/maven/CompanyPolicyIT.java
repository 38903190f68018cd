package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InMavenRepo;
import dev.githook.fixture.Jars;
import dev.githook.fixture.Poms;
import dev.githook.fixture.RealMaven;
import dev.githook.fixture.Slow;
import org.junit.jupiter.api.Test;

class CompanyPolicyIT extends InMavenRepo {
    @Test
    @Slow
    void aProjectAdjustsWhatItsParentAndAJarBring() {
        Jars.publish(
                "policy-jar",
                repo.in("../jar")
                        .write("hooks/scan.sh", "echo scan \"$@\" >>log\r\n")
                        .write("META-INF/services/dev.githook.message.Rule", "NoWord")
                        .write("NoWord.java", """
                        import dev.githook.message.*;
                        import java.util.Optional;
                        public class NoWord implements Rule {
                            public String name() { return "no-word"; }
                            public Optional<String> check(Message message, RuleSetting setting) {
                                return Optional.of("avoid " + setting.value()).filter(text -> message.header().subject().contains(setting.value()));
                            }
                        }"""),
                "");
        String policy = Poms.hook(
                        "pre-commit",
                        "<first>echo first >>log</first><scan><script>hooks/scan.sh</script><args>{files}</args><glob>*.java</glob></scan><slow>false</slow>")
                + "<commitMessage><rules><no-word>stuff</no-word><header-max-length>10</header-max-length></rules></commitMessage>";
        RealMaven.publish(
                "company",
                Poms.project("company", "<build><plugins>" + Poms.plugin(policy, "policy-jar") + "</plugins></build>"),
                null);
        String own = Poms.hook(
                        "pre-commit",
                        "<mine>echo mine >>log</mine><scan><glob>*.kt</glob></scan><slow><skip>true</skip></slow>")
                + "<commitMessage><rules><header-max-length>30</header-max-length></rules></commitMessage>";
        repo.write(
                        "pom.xml",
                        Poms.child("demo", "company", Poms.build(own)).replace("</parent>", "<relativePath/></parent>"))
                .mvn("compile")
                .succeeds();

        repo.stage("A.java", "")
                .stage("B.kt", "")
                .commit("fix: over ten characters")
                .succeeds();

        assertThat(repo.read("log")).isEqualTo("first\nscan B.kt\nmine\n");
        repo.commit("fix: stuff").fails().says("avoid stuff", "[no-word]");
        repo.mvn("githook:validate-commit-msg", "-Dgithook.message=fix: stuff")
                .fails()
                .says("avoid stuff");
    }
}
