package dev.githook.release;

import dev.githook.changelog.Changelog;
import dev.githook.changelog.Remote;
import dev.githook.git.Repository;
import dev.githook.release.forge.Api;
import dev.githook.release.forge.ForgeClient;
import dev.githook.release.forge.ForgeRelease;
import dev.githook.release.forge.Token;
import dev.githook.text.EnumNames;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Creates the forge's release for a tag. */
public record Publisher(Repository repository, Changelog.Setup setup, Credentials credentials, Reporter reporter) {
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    /** The parameters of the goal; each text may be empty. */
    public record Options(String tag, String apiUrl, String serverId, boolean dryRun) {}

    /** What Maven's settings know about a server. */
    public interface Credentials {
        Optional<Token> token(String serverId, URI address);

        Optional<ForgeClient.Proxy> proxy(URI address);
    }

    /** {@code out} gets the notes of a dry run. */
    public void publish(Options options, Consumer<String> out) throws IOException {
        Remote remote = setup.reader()
                .links()
                .remote()
                .orElseThrow(
                        () -> new UserError("neither <scm> nor the remote has an address on the web; add <scm><url>"));
        Api api = Api.of(remote, options.apiUrl(), System.getenv());
        ForgeClient.requireSafe(api.endpoint());
        ForgeRelease release = new ForgeReleaseReader(repository, setup, reporter).of(options.tag());
        if (options.dryRun()) {
            reporter.info("would create " + release.tag().name() + " at " + api.endpoint() + " with these notes:");
            Lines.of(Printable.block(release.notes())).forEach(out);
            return;
        }
        List<String> servers = options.serverId().isEmpty()
                ? List.of(remote.origin().replaceFirst(".*//", ""), EnumNames.of(api.forge()))
                : List.of(options.serverId());
        Token token = Token.find(
                api.forge(),
                System.getenv(),
                () -> servers.stream()
                        .flatMap(id -> credentials.token(id, api.endpoint()).stream())
                        .findFirst());
        boolean isNew =
                new ForgeClient(api, token, credentials.proxy(api.endpoint()), TIMEOUT, reporter).create(release);
        reporter.info((isNew ? "published " : "there already is a release for ")
                + release.tag().name() + " at " + remote.url());
    }
}
