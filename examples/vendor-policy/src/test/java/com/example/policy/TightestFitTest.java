package com.example.policy;

import org.waveplan.testkit.PolicyContract;

class TightestFitTest implements PolicyContract {
    @Override
    public TightestFit policy() {
        return new TightestFit();
    }
}
