package dev.githook.release;

import dev.githook.base.git.Git;
import dev.githook.message.BuiltInRule;
import dev.githook.message.Header;
import dev.githook.message.Linter;
import dev.githook.message.Policy;
import dev.githook.plan.MessageCheck;
import dev.githook.release.changelog.Bumps;
import dev.githook.release.changelog.EntryReader;
import dev.githook.release.changelog.TagFormat;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes the messages of a release's commits so that the team's own rules accept them. Without a {@code releaseMessage},
 * that is {@code chore(release): 1.2.0} or the nearest that passes.
 */
record ReleaseMessage(ReleasePlanner.Options options, Linter linter, Bumps bumps) {
    String of(String version, Git git) {
        Policy policy = linter.policy();
        List<String> templates = !options.releaseMessage().isEmpty()
                ? List.of(options.releaseMessage())
                : Stream.concat(
                                Stream.of("chore", "build"),
                                policy.allowed(BuiltInRule.TYPE_ENUM).stream()
                                        .sorted(Comparator.comparing(bumps::releases)))
                        .flatMap(type -> Stream.concat(
                                        Stream.of("release", ""),
                                        policy.allowed(BuiltInRule.SCOPE_ENUM).stream()
                                                .limit(1))
                                .map(scope -> Header.format(
                                        type,
                                        scope,
                                        false,
                                        (scope.equals("release") ? "" : "version ") + TagFormat.VERSION)))
                        .toList();
        Optional<String> signOff = MessageCheck.signOff(
                policy,
                git,
                options.signOff()
                        || git.find("config", "--type=bool", "format.signOff").equals(Optional.of("true")));
        List<String> candidates = templates.stream()
                .map(text -> text.replace(TagFormat.VERSION, version))
                .map(text -> bumps.releases(
                                policy.parser().header(Lines.first(text)).type().toLowerCase(Locale.ROOT))
                        ? text + "\n\n" + EntryReader.NO_NEWS
                        : text)
                .map(text -> signOff.isPresent() && !text.contains(signOff.get())
                        ? text + (text.endsWith(EntryReader.NO_NEWS) ? "\n" : "\n\n") + signOff.get()
                        : text)
                .toList();
        return candidates.stream()
                .filter(text -> !linter.check(text).rejects())
                .findFirst()
                .orElseThrow(() -> new UserError("the team's rules reject " + Printable.quoted(candidates.get(0)) + " ("
                        + linter.check(candidates.get(0)).problems().get(0).message()
                        + "); set <releaseMessage> to one with " + TagFormat.VERSION + " that passes"));
    }
}
