package dev.githook.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.githook.base.files.ExpectedFile;
import dev.githook.base.git.Revision;
import dev.githook.builtin.secret.AllowedSecrets;
import dev.githook.builtin.secret.SecretInFile;
import dev.githook.text.Encoding;
import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Adds secrets to the list in the work tree. It keeps the file's other lines, its encoding and its line endings. */
public final class AllowedSecretsFile {
    private static final String HEADER =
            "# Values that the job secrets lets through. Add one with: mvn githook:allow-secrets";

    private AllowedSecretsFile() {}

    public static void add(List<SecretInFile> secrets, Path top, Reporter reporter) throws IOException {
        Path file = top.resolve(AllowedSecrets.FILE);
        if (Files.exists(file, NOFOLLOW_LINKS) && !Files.isRegularFile(file, NOFOLLOW_LINKS)) {
            throw new UserError(
                    AllowedSecrets.FILE + " is a link or a directory; make it a plain file, which a commit can have");
        }
        ExpectedFile asRead = ExpectedFile.asItIs(file);
        byte[] before = Files.exists(file) ? Files.readAllBytes(file) : (HEADER + "\n").getBytes(UTF_8);
        Charset charset = Encoding.marked(before).orElse(UTF_8);
        String text = Encoding.decode(before, charset);
        AllowedSecrets allowed = new AllowedSecrets(text);

        Map<String, SecretInFile> secretsByEntry = new LinkedHashMap<>();
        for (SecretInFile one : secrets) {
            if (!allowed.allows(one.file().path(), one.secret())) {
                secretsByEntry.putIfAbsent(AllowedSecrets.entryFor(one.file().path(), one.secret()), one);
            }
        }
        if (secretsByEntry.isEmpty()) {
            reporter.info(
                    secrets.isEmpty()
                            ? "found no secret to allow"
                            : AllowedSecrets.FILE + " has these secrets already; a commit reads its staged version");
            return;
        }
        String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        String separator = text.isEmpty() || text.endsWith("\n") ? "" : lineEnd;
        ByteArrayOutputStream after = new ByteArrayOutputStream();
        after.writeBytes(before);
        after.writeBytes((separator + String.join(lineEnd, secretsByEntry.keySet()) + lineEnd).getBytes(charset));
        if (!asRead.rewrite(after.toByteArray())) {
            throw new UserError(AllowedSecrets.FILE + " was saved while the goal ran; run it again");
        }
        secretsByEntry.values().forEach(one -> reporter.info("allowed " + describe(one)));
        reporter.info("added " + Printable.count(secretsByEntry.size(), "value")
                + " to the list. A real secret among them stays" + " valid until you replace it. Now run: git add "
                + AllowedSecrets.FILE);
    }

    private static String describe(SecretInFile found) {
        Revision revision = found.file().revision();
        String commit = revision.isCommit() ? " in commit " + revision.name().substring(0, 7) : "";
        return Printable.line(found.file().path()) + ":" + found.firstLine() + ": "
                + found.secret().kind() + commit;
    }
}
