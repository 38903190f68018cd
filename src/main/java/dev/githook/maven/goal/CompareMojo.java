package dev.githook.maven.goal;

import dev.githook.base.project.GithookDirectory;
import dev.githook.maven.OwnerProject;
import dev.githook.maven.Planner;
import dev.githook.maven.compare.Comparison;
import dev.githook.maven.compare.SampleSize;
import dev.githook.text.EnumNames;
import dev.githook.text.Lines;
import dev.githook.text.UserError;
import java.io.IOException;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Proves on this project that the jobs for its formatters and linters give the build's result. It disturbs files in
 * temporary checkouts, runs the real goals and the jobs on them, and fails on a difference. It changes none of your files.
 */
@Mojo(name = "compare", aggregator = true, threadSafe = true)
public class CompareMojo extends GithookMojo {
    /** Which files to disturb: a "sample" from each module, or "all". Default: sample. */
    @Parameter(property = "githook.files")
    private String files = "";

    /** The ids of the jobs to compare, separated by commas. Default: all. */
    @Parameter(property = "githook.job")
    private String job = "";

    @Inject
    private Planner planner;

    @Override
    void run(OwnerProject owner) throws IOException {
        if (!List.of("", "sample", "all").contains(files)) {
            throw new UserError("githook.files: " + EnumNames.unknown("value", files, List.of("sample", "all")));
        }
        SampleSize size = files.equals("all") ? SampleSize.ALL_FILES : SampleSize.FEW_FILES;
        GithookDirectory githookDir = owner.recovered();
        new Comparison(
                        githookDir,
                        planner.plan(owner, githookDir),
                        planner.finder(githookDir),
                        build.pluginJar(),
                        build.isOffline(),
                        reporter)
                .run(Lines.items(job), size);
    }
}
