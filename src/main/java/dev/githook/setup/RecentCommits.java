package dev.githook.setup;

import dev.githook.base.git.Log;
import dev.githook.base.git.Repository;
import dev.githook.message.Linter;
import dev.githook.message.Verdict;
import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import java.util.ArrayList;
import java.util.List;

/** How many of a project's latest commits the commit rules would accept. */
public record RecentCommits(long passing, int all) {
    private static final int MOST = 100;

    public static RecentCommits of(Repository repository, Linter linter) {
        List<Verdict> verdicts = new ArrayList<>();
        if (repository.commit("HEAD").isPresent()) {
            Log.each(
                    repository.git(),
                    List.of("-" + MOST, "HEAD"),
                    commit -> verdicts.add(linter.check(commit.message(), commit.author())));
        }
        return new RecentCommits(
                verdicts.stream().filter(verdict -> !verdict.rejects()).count(), verdicts.size());
    }

    public void tell(Reporter reporter) {
        String count = passing + " of the last " + Printable.count(all, "commit") + " would pass the commit rules";
        if (passing * 2 < all) {
            reporter.warn(
                    "only " + count
                            + ", so your team's next commits may be rejected. To run the jobs alone, add this line to the plugin's <configuration>:");
            reporter.warn("  <commitMessage><skip>true</skip></commitMessage>");
        } else if (all > 0) {
            reporter.info(count + "; only new ones are checked");
        }
    }
}
