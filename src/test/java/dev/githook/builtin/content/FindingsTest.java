package dev.githook.builtin.content;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FindingsTest {
    private static Finding finding(Finding.Severity severity, int line) {
        return Finding.inFile(
                "src/main/java/com/example/shop/Basket.java",
                line,
                new RuleId.OfLinter("checkstyle", "LineLength"),
                severity,
                "Line is longer than 120 characters (found 131).");
    }

    @Test
    void fiftyThousandFindingsAreAllKept() {
        Findings findings = new Findings();
        for (int line = 1; line <= 50_000; line++) {
            findings.add(finding(Finding.Severity.ERROR, line));
        }

        assertThat(findings.kept()).hasSize(50_000);
        assertThat(findings.isComplete()).isTrue();
    }

    @Test
    void aFloodOfWarningsIsOnlyCountedAndPushesOutNoError() {
        Findings findings = new Findings();
        for (int line = 1; line <= 500_000; line++) {
            findings.add(finding(Finding.Severity.WARNING, line));
        }
        findings.add(finding(Finding.Severity.ERROR, 7));

        assertThat(findings.count(Finding.Severity.WARNING)).isEqualTo(500_000);
        assertThat(findings.kept(Finding.Severity.WARNING).size()).isLessThan(100_000);
        assertThat(findings.kept(Finding.Severity.ERROR)).containsExactly(finding(Finding.Severity.ERROR, 7));
        assertThat(findings.isComplete()).isFalse();
    }
}
