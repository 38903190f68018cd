package dev.githook.maven;

import dev.githook.changelog.Changelog;
import dev.githook.changelog.Remote;
import dev.githook.git.Repository;
import dev.githook.release.Announcer;
import dev.githook.release.forge.Announcement;
import dev.githook.release.forge.Api;
import dev.githook.release.forge.ForgeClient;
import dev.githook.release.forge.Token;
import dev.githook.text.Lines;
import dev.githook.text.Names;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.AuthenticationContext;
import org.eclipse.aether.repository.Proxy;
import org.eclipse.aether.repository.RemoteRepository;

/**
 * Creates the GitHub or GitLab release for a tag, with that version's notes. The token comes from GITHUB_TOKEN,
 * GITLAB_TOKEN, a server in settings.xml, or CI_JOB_TOKEN.
 */
@Mojo(name = "publish", aggregator = true, threadSafe = true)
public class PublishMojo extends HistoryMojo {
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    /** The tag to publish; by default the latest release in the history of HEAD. */
    @Parameter(property = "githook.tag")
    private String tag;

    /** The root of the API, where it is not the usual one for the repository's site. */
    @Parameter(property = "githook.apiUrl")
    private String apiUrl;

    /** The id of the server in settings.xml whose password is the token; by default the site's host, github or gitlab. */
    @Parameter(property = "githook.serverId")
    private String serverId;

    /** Show what would be sent, and send nothing. */
    @Parameter(property = "githook.dryRun")
    private Boolean dryRun;

    @Override
    void run() throws IOException {
        requireNoMisspeltProperty();
        Repository repository = recovered().repository();
        Changelog.Setup setup = setup(repository);
        Remote remote = setup.reader()
                .links()
                .remote()
                .orElseThrow(
                        () -> new UserError("neither <scm> nor the remote has an address on the web; add <scm><url>"));
        Api api = Api.of(remote, option("apiUrl", apiUrl), System.getenv());
        ForgeClient.requireSafe(api.endpoint());
        Announcement release = new Announcer(repository, setup, reporter()).of(option("tag", tag));
        if (flag("dryRun", dryRun)) {
            reporter().info("would create " + release.tag().name() + " at " + api.endpoint() + " with these notes:");
            Lines.of(Printable.block(release.notes())).forEach(getLog()::info);
            return;
        }
        List<String> servers = option("serverId", serverId).isEmpty()
                ? List.of(remote.origin().replaceFirst(".*//", ""), Names.of(api.forge()))
                : List.of(option("serverId", serverId));
        Token token = Token.find(
                api.forge(),
                System.getenv(),
                () -> servers.stream()
                        .flatMap(id -> serverToken(id, api).stream())
                        .findFirst());
        boolean isNew = new ForgeClient(api, token, proxy(api), TIMEOUT, reporter()).create(release);
        reporter()
                .info((isNew ? "published " : "there already is a release for ")
                        + release.tag().name() + " at " + remote.url());
    }

    /** Through the resolver's session, which has decrypted the settings in whatever way this Maven does. */
    private Optional<Token> serverToken(String id, Api api) {
        RepositorySystemSession settings = session.getRepositorySession();
        RemoteRepository.Builder site =
                new RemoteRepository.Builder(id, "default", api.endpoint().toString());
        try (AuthenticationContext secrets = AuthenticationContext.forRepository(
                settings,
                site.setAuthentication(settings.getAuthenticationSelector().getAuthentication(site.build()))
                        .build())) {
            return Optional.ofNullable(secrets)
                    .map(found -> found.get(AuthenticationContext.PASSWORD))
                    .map(secret -> new Token(secret, "the server " + id + " of settings.xml"));
        }
    }

    private Optional<ForgeClient.Proxy> proxy(Api api) {
        RepositorySystemSession settings = session.getRepositorySession();
        RemoteRepository.Builder site =
                new RemoteRepository.Builder("forge", "default", api.endpoint().toString());
        Proxy proxy = settings.getProxySelector().getProxy(site.build());
        if (proxy == null) {
            return Optional.empty();
        }
        try (AuthenticationContext secrets =
                AuthenticationContext.forProxy(settings, site.setProxy(proxy).build())) {
            if (secrets == null) {
                return Optional.of(new ForgeClient.Proxy(proxy.getHost(), proxy.getPort(), ""));
            }
            // The JDK would otherwise keep the password that the settings give from the proxy that they give it for.
            System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
            return Optional.of(new ForgeClient.Proxy(
                    proxy.getHost(),
                    proxy.getPort(),
                    secrets.get(AuthenticationContext.USERNAME) + ":" + secrets.get(AuthenticationContext.PASSWORD)));
        }
    }
}
