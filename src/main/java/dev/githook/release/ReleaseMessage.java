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
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Writes the messages of a release's commits so that the team's own rules accept them. Without a {@code releaseMessage},
 * that is {@code chore(release): 1.2.0} or the nearest that passes.
 */
record ReleaseMessage(ReleasePlanner.Options options, Linter linter, Bumps bumps) {
    String of(String version, Git git) {
        List<String> templates = templates();
        Optional<String> signOff = MessageCheck.signOff(linter.policy(), git, wantsSignOff(git));
        List<String> candidates = templates.stream()
                .map(template -> withTrailers(template.replace(TagFormat.VERSION, version), signOff))
                .toList();
        for (String candidate : candidates) {
            if (!linter.check(candidate).rejects()) {
                return candidate;
            }
        }
        String preferred = candidates.get(0);
        throw new UserError("the team's rules reject " + Printable.quoted(preferred) + " ("
                + linter.check(preferred).problems().get(0).message()
                + "); set <releaseMessage> to one with " + TagFormat.VERSION + " that passes");
    }

    /** The messages to try, the best first. Each has a placeholder for the version. */
    private List<String> templates() {
        if (!options.releaseMessage().isEmpty()) {
            return List.of(options.releaseMessage());
        }
        Policy policy = linter.policy();
        List<String> types = new ArrayList<>(List.of("chore", "build"));
        // Types that trigger a release come last.
        policy.allowed(BuiltInRule.TYPE_ENUM).stream()
                .sorted(Comparator.comparing(bumps::releases))
                .forEach(types::add);
        List<String> scopes = new ArrayList<>(List.of("release", ""));
        policy.allowed(BuiltInRule.SCOPE_ENUM).stream().findFirst().ifPresent(scopes::add);

        List<String> templates = new ArrayList<>();
        for (String type : types) {
            for (String scope : scopes) {
                String subject = scope.equals("release") ? TagFormat.VERSION : "version " + TagFormat.VERSION;
                templates.add(Header.format(type, scope, false, subject));
            }
        }
        return templates;
    }

    private boolean wantsSignOff(Git git) {
        return options.signOff()
                || git.find("config", "--type=bool", "format.signOff").equals(Optional.of("true"));
    }

    private String withTrailers(String text, Optional<String> signOff) {
        String type = linter.policy().parser().header(Lines.first(text)).type().toLowerCase(Locale.ROOT);
        String message = text;
        if (bumps.releases(type)) {
            // Without this trailer, the release commit itself would trigger the next release.
            message += "\n\n" + EntryReader.NO_NEWS;
        }
        if (signOff.isPresent() && !message.contains(signOff.get())) {
            String separator = message.endsWith(EntryReader.NO_NEWS) ? "\n" : "\n\n";
            message += separator + signOff.get();
        }
        return message;
    }
}
