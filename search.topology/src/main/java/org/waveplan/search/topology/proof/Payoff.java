package org.waveplan.search.topology.proof;

/** Learns whether a dear bound saves more effort at one depth of a search than it takes. */
final class Payoff {
    /** A bound that does not pay is still tried once in so many branches, since that may change. */
    private static final int TRIAL_INTERVAL = 32;

    private static final double MEMORY = 0.99;

    private double successes = 1;
    private double effortOfTrials;
    private double effortOfBranch;
    private int skipped;

    boolean isWorthTrying() {
        return successes * effortOfBranch >= effortOfTrials || ++skipped % TRIAL_INTERVAL == 0;
    }

    void tried(long effort, boolean ruledOut) {
        effortOfTrials = MEMORY * effortOfTrials + effort;
        successes = MEMORY * successes + (ruledOut ? 1 : 0);
    }

    /** Notes what a branch took that no bound ruled out. */
    void searched(long effort) {
        effortOfBranch = MEMORY * effortOfBranch + (1 - MEMORY) * effort;
    }
}
