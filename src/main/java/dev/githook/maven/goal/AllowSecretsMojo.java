package dev.githook.maven.goal;

import dev.githook.base.project.GithookDirectory;
import dev.githook.base.syntax.YamlSettings;
import dev.githook.builtin.secret.SecretInFile;
import dev.githook.maven.AllowedSecretsFile;
import dev.githook.maven.OwnerProject;
import dev.githook.maven.Planner;
import dev.githook.run.SecretsToAllow;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Adds what the job secrets finds to the file .githook-allowed-secrets, so that these values pass from now on. The file has
 * only hashes of them.
 */
@Mojo(name = "allow-secrets", aggregator = true, threadSafe = true)
public class AllowSecretsMojo extends GithookMojo {
    /** Where to look: in the "staged" changes, or in "all" files and in the history. Default: staged. */
    @Parameter(property = "githook.files")
    private String files = "";

    @Inject
    private Planner planner;

    @Override
    void run(OwnerProject owner) throws IOException {
        GithookDirectory githookDir = owner.recovered();
        SecretsToAllow search =
                new SecretsToAllow(githookDir, planner.plan(owner, githookDir).plan(), new YamlSettings());
        List<SecretInFile> secrets = switch (files) {
            case "", "staged" -> search.staged();
            case "all" -> search.inFilesAndHistory();
            default -> throw new UserError("githook.files is \"staged\" or \"all\", not " + Printable.quoted(files));
        };
        AllowedSecretsFile.add(secrets, githookDir.repository().top(), reporter);
    }
}
