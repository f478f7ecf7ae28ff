package org.waveplan.policy;

import org.junit.jupiter.api.Nested;
import org.waveplan.api.dynamic.Policy;
import org.waveplan.testkit.PolicyContract;

/** The test kit's network shares no code with the simulator, so it checks the answers independently. */
class PolicyContractTest {
    @Nested
    class Auto implements PolicyContract {
        @Override
        public Policy policy() {
            return new AutoPolicy();
        }
    }

    @Nested
    class Mscl implements PolicyContract {
        @Override
        public Policy policy() {
            return new LeastCapacityLoss();
        }
    }
}
