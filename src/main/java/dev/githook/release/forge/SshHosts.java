package dev.githook.release.forge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.files.Programs;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the web site behind the host of an SSH address. People with several accounts use aliases such as
 * {@code github.com-work}.
 */
public record SshHosts(Map<String, String> environment, Reporter reporter) {
    private static final Pattern PUBLIC_SITE =
            Pattern.compile("(ssh\\.|altssh\\.)?(github\\.com|gitlab\\.com|bitbucket\\.org|dev\\.azure\\.com)");
    private static final Pattern DOMAIN =
            Pattern.compile("(?!(github\\.com|gitlab\\.com|bitbucket\\.org)[^a-z])([a-z0-9-]+\\.)+[a-z]{2,}");

    /** Nothing, with a warning, for an alias that cannot be resolved. */
    public Optional<String> webHost(String sshHost) {
        String host = sshHost.toLowerCase(Locale.ROOT);
        if (PUBLIC_SITE.matcher(host).matches()) {
            return Optional.of(host);
        }
        String resolved = resolve(sshHost).orElse(host);
        // A company's SSH host may be another machine than its web site, so a real name is kept.
        Optional<String> site = Stream.of(PUBLIC_SITE.matcher(resolved).matches() ? resolved : host, resolved)
                .filter(DOMAIN.asMatchPredicate())
                .findFirst();
        if (site.isEmpty()) {
            reporter.warn(
                    "the SSH host " + Printable.quoted(sshHost)
                            + " is not the name of a web site, so there are no links; give the POM <scm><url>https://...</url></scm>");
        }
        return site;
    }

    /** "ssh -G" prints the settings for a host, and does not connect. */
    private Optional<String> resolve(String host) {
        ProcessBuilder ssh =
                new ProcessBuilder(Programs.HERE.find("ssh"), "-G").redirectError(ProcessBuilder.Redirect.DISCARD);
        Path config = Path.of(environment.getOrDefault("HOME", ""), ".ssh", "config");
        if (config.isAbsolute() && Files.isRegularFile(config)) {
            ssh.command().addAll(List.of("-F", config.toString()));
        }
        ssh.command().addAll(List.of("--", host));
        try (InputStream output = ssh.start().getInputStream()) {
            return Lines.of(new String(output.readAllBytes(), UTF_8)).stream()
                    .filter(line -> line.startsWith("hostname "))
                    .map(line -> line.substring("hostname ".length()).toLowerCase(Locale.ROOT))
                    .findFirst();
        } catch (IOException noSsh) {
            return Optional.empty();
        }
    }
}
