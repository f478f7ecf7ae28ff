package org.waveplan.problem.backbone;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class PaperEstimatesTest {
    @Test
    void thePapersLargestNetwork() {
        PaperEstimates estimates = new PaperEstimates(1000, 12_000, 32, 64, 0.4);

        // 42 × 64 < 2000 + 0.4 × 42 × 41, and 1000 / 64 × (12 / 32 + 2) = 37.1.
        assertEquals(OptionalInt.of(43), estimates.fromPorts());
        assertEquals(38, estimates.fromOneHop());
        // At 37 OXCs, 32 × 368 < 12,000 × 1.135; at 38, 32 × 432 > 12,000 × 1.106.
        assertEquals(OptionalInt.of(38), estimates.fromMeanHops());
    }

    @Test
    void someHaveNoSolution() {
        PaperEstimates estimates = new PaperEstimates(1000, 12_000, 32, 3, 0.4);

        assertEquals(OptionalInt.empty(), estimates.fromPorts());
        assertEquals(OptionalInt.empty(), estimates.fromMeanHops());
    }
}
