package org.sonoteca.benchmark.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {

    @Test
    void aTargetIsMissedByAnyMarginThatRoundingHides() {
        assertThat(Report.atMost(1.5, 1.5)).endsWith("met");
        assertThat(Report.atMost(1.501, 1.5)).contains("missed");
        assertThat(Report.atLeast(14.99, 15)).contains("missed");
    }

    @Test
    void theMedianOfAnEvenNumberIsBetweenTheMiddleTwo() {
        assertThat(Timing.median(List.of(9.0, 1.0, 2.0))).isEqualTo(2);
        assertThat(Timing.median(List.of(9.0, 1.0, 2.0, 3.0))).isEqualTo(2.5);
    }
}
