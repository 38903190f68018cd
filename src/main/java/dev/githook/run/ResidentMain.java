package dev.githook.run;

import dev.githook.base.project.GithookDirectory;
import dev.githook.base.shell.Console;
import dev.githook.base.shell.Exit;
import dev.githook.base.shell.Platform;
import dev.githook.plan.Plan;
import dev.githook.plan.job.HookInput;
import dev.githook.run.resident.Request;
import dev.githook.run.resident.Resident;
import dev.githook.text.UserError;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Where the resident JVM enters. It runs a hook with the same code as {@link HookMain}. */
final class ResidentMain implements Resident.Hooks {
    private ResidentMain() {}

    public static void main(String[] args) throws IOException {
        Platform.current().startProcessesDirectly();
        Resident.serve(args, new ResidentMain());
    }

    @Override
    public Resident.Decision decide(Request request) throws IOException {
        HookCall call = HookCall.of(request.words(), request.directory(), request.environment());
        GithookDirectory githookDir = call.githookDir();
        WarmHook warm = new WarmHook(githookDir, call);
        List<Plan> plans = warm.plans();
        int minutes = warm.minutes(plans);
        Resident.Run run = (input, errors) -> {
            Console console = new Console(errors, call.isTerminal(), call.environment());
            return Exit.passes(console, new HookRun(githookDir, console, call.hook(), call.arguments(), input)::passes);
        };
        boolean fits;
        try {
            fits = minutes > 0 && warm.fits(plans);
        } catch (UserError whichTheColdHookReports) {
            fits = false;
        }
        return new Resident.Decision(
                minutes, call.hook().input() == HookInput.LINES, fits ? Optional.of(run) : Optional.empty());
    }
}
