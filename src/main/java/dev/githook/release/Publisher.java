package dev.githook.release;

import dev.githook.base.git.Repository;
import dev.githook.release.changelog.Changelog;
import dev.githook.release.forge.Forge;
import dev.githook.release.forge.ForgeClient;
import dev.githook.release.forge.ForgeRelease;
import dev.githook.release.forge.ReleaseApi;
import dev.githook.release.forge.Token;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Creates the forge's release for a tag. */
public record Publisher(Repository repository, Changelog.Setup setup, Credentials credentials, Reporter reporter) {
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    /** The parameters of the goal; each text may be empty. */
    public record Options(
            String tag, String apiUrl, String serverId, boolean dryRun, boolean draft, List<Path> assets) {}

    /** What Maven's settings know about a server. */
    public interface Credentials {
        Optional<Token> token(String serverId, URI address);

        Optional<ForgeClient.Proxy> proxy(URI address);
    }

    /** {@code out} gets the notes of a dry run. */
    public void publish(Options options, Consumer<String> out) throws IOException {
        Forge forge = setup.reader()
                .links()
                .forge()
                .orElseThrow(
                        () -> new UserError("neither <scm> nor the remote has an address on the web; add <scm><url>"));
        ReleaseApi api = forge.api(options.apiUrl().replaceFirst("/+$", ""), System.getenv());
        ForgeClient.requireSafe(api.endpoint());
        ForgeRelease release = new ForgeReleaseReader(repository, setup, reporter)
                .of(options.tag(), options.assets(), options.draft());
        if (options.dryRun()) {
            release.assets().forEach(file -> reporter.info("would attach " + repository.show(file)));
            reporter.info("would create " + release.tag() + " at " + api.endpoint() + " with these notes:");
            Lines.of(Printable.block(release.notes())).forEach(out);
            return;
        }
        List<String> servers = options.serverId().isEmpty()
                ? List.of(forge.address().host(), api.serverId())
                : List.of(options.serverId());
        Token token = Token.find(
                api,
                System.getenv(),
                () -> servers.stream()
                        .flatMap(id -> credentials.token(id, api.endpoint()).stream())
                        .findFirst());
        String result = switch (new ForgeClient(api, token, credentials.proxy(api.endpoint()), TIMEOUT, reporter)
                .publish(release)) {
            case PUBLISHED -> "published ";
            case LEFT_AS_DRAFT -> "left a draft for ";
            case COMPLETED -> "completed the release for ";
            case EXISTED -> "there already is a release for ";
        };
        reporter.info(result + release.tag() + " at " + forge.url());
    }
}
