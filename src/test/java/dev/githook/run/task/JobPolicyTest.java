package dev.githook.run.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.plan.job.Job;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

class JobPolicyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        # onFailure | onChange | ending | changes | fixes | attempt | status | handling | next
        STOP     | STAGE | CLEAN     | NONE        | WELCOME  | FIRST | PASSED | NOTHING          | GO_ON
        STOP     | STAGE | CLEAN     | WRITTEN     | WELCOME  | FIRST | FIXED  | KEEP             | GO_ON
        STOP     | STAGE | CLEAN     | PROPOSED    | WELCOME  | FIRST | FIXED  | KEEP             | GO_ON
        STOP     | LEAVE | CLEAN     | WRITTEN     | TOO_LATE | FIRST | FIXED  | KEEP             | GO_ON
        STOP     | STAGE | CLEAN     | WRITTEN     | TOO_LATE | FIRST | FAILED | LEAVE_FOR_REVIEW | STOP
        STOP     | FAIL  | CLEAN     | PROPOSED    | WELCOME  | FIRST | FAILED | LEAVE_FOR_REVIEW | STOP
        CONTINUE | FAIL  | CLEAN     | WRITTEN     | WELCOME  | FIRST | FAILED | LEAVE_FOR_REVIEW | GO_ON
        STOP     | LEAVE | CLEAN     | IN_CHECKOUT | WELCOME  | FIRST | FAILED | NOTHING          | STOP
        WARN     | STAGE | CLEAN     | IN_CHECKOUT | WELCOME  | FIRST | WARNED | NOTHING          | GO_ON
        WARN     | FAIL  | CLEAN     | WRITTEN     | WELCOME  | FIRST | WARNED | DISCARD          | GO_ON
        WARN     | FAIL  | CLEAN     | PROPOSED    | WELCOME  | FIRST | WARNED | DISCARD          | GO_ON
        WARN     | STAGE | CLEAN     | WRITTEN     | TOO_LATE | FIRST | WARNED | DISCARD          | GO_ON
        WARN     | STAGE | CLEAN     | PROPOSED    | TOO_LATE | FIRST | WARNED | LEAVE_FOR_REVIEW | GO_ON
        STOP     | STAGE | REFUSED   | NONE        | WELCOME  | FIRST | FAILED | NOTHING          | STOP
        STOP     | STAGE | REFUSED   | WRITTEN     | WELCOME  | FIRST | FAILED | NOTHING          | STOP
        CONTINUE | STAGE | REFUSED   | WRITTEN     | WELCOME  | FIRST | FAILED | DISCARD          | GO_ON
        WARN     | STAGE | REFUSED   | WRITTEN     | WELCOME  | FIRST | WARNED | DISCARD          | GO_ON
        WARN     | STAGE | CUT_SHORT | NONE        | WELCOME  | FIRST | WARNED | NOTHING          | GO_ON
        RETRY    | STAGE | REFUSED   | WRITTEN     | WELCOME  | FIRST | FAILED | KEEP             | RUN_AGAIN
        RETRY    | STAGE | CLEAN     | NONE        | WELCOME  | RETRY | FIXED  | NOTHING          | GO_ON
        RETRY    | STAGE | REFUSED   | WRITTEN     | WELCOME  | RETRY | FAILED | NOTHING          | STOP
        RETRY    | STAGE | REFUSED   | NONE        | WELCOME  | FIRST | FAILED | NOTHING          | STOP
        RETRY    | STAGE | REFUSED   | WRITTEN     | TOO_LATE | FIRST | FAILED | NOTHING          | STOP
        RETRY    | STAGE | CUT_SHORT | WRITTEN     | WELCOME  | FIRST | FAILED | NOTHING          | STOP
        WARN     | STAGE | ABORTED   | WRITTEN     | WELCOME  | FIRST | FAILED | NOTHING          | STOP
        CONTINUE | STAGE | ABORTED   | NONE        | WELCOME  | FIRST | FAILED | NOTHING          | STOP
        """)
    void decides(ArgumentsAccessor row) {
        JobPolicy.Situation situation = new JobPolicy.Situation(
                row.get(2, JobPolicy.Ending.class),
                row.get(3, JobPolicy.Changes.class),
                row.get(4, Fixes.class),
                row.get(5, JobPolicy.Attempt.class));

        JobPolicy.Decision decision =
                JobPolicy.decide(row.get(0, Job.OnFailure.class), row.get(1, Job.OnChange.class), situation);

        assertThat(decision)
                .isEqualTo(new JobPolicy.Decision(
                        row.get(6, JobResult.Status.class),
                        row.get(7, JobPolicy.Handling.class),
                        row.get(8, JobPolicy.Next.class)));
    }
}
