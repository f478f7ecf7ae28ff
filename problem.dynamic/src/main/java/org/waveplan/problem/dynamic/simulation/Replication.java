package org.waveplan.problem.dynamic.simulation;

import java.util.Optional;
import org.waveplan.api.dynamic.Call;
import org.waveplan.api.dynamic.NetworkView;
import org.waveplan.api.dynamic.Policy;
import org.waveplan.api.report.TextTable;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.spectrum.Channel;
import org.waveplan.problem.dynamic.network.LiveNetwork;
import org.waveplan.search.blocking.calls.CallStream;

/** One stream of calls on one network. It can pause between calls, and go on under another policy. */
public final class Replication {
    /** Of so many calls one samples the fibres' use, which then costs next to nothing. */
    private static final long MOST_CALLS_BETWEEN_SAMPLES = 256;

    private final LiveNetwork network;
    private final CallStream calls;
    private final long warmUp;
    private final long end;
    private final long batchSize;
    private final CallLog log;
    private final Tally tally;
    private long arrived;
    private long answered;
    private long batch;
    private long leftInBatch;

    /** Prepares to run the warm-up and then the counted calls, in batches of a given size. */
    public Replication(LiveNetwork network, CallStream calls, long warmUp, long counted, long batchSize, CallLog log) {
        this.network = network;
        this.calls = calls;
        this.warmUp = warmUp;
        this.end = warmUp + counted;
        this.batchSize = batchSize;
        this.log = log;
        NetworkView view = network.view();
        tally = new Tally(view.fibres().network().size(), view.fibres().fibreCount(), view.slots());
    }

    public NetworkView view() {
        return network.view();
    }

    public boolean finished() {
        return answered == end;
    }

    /**
     * Offers the next calls to a policy, or all that are left. A call on which the policy fails stays unanswered.
     *
     * @throws WrongAnswerException if the policy's answer breaks a rule
     */
    public void offer(Policy policy, int count) {
        for (long last = Math.min(end, answered + count); answered < last; answered++) {
            if (arrived == answered) {
                calls.advance();
                network.advanceTo(calls.arrival());
                arrived++;
                if (answered >= warmUp) {
                    takePlaceInBatch();
                }
            }
            Call call = new Call(calls.source(), calls.target(), calls.gbps());
            Optional<Channel> channel = policy.place(call, network.view());
            int width = connect(call, channel);
            log.add(calls, channel, width);
            if (answered >= warmUp) {
                tally.count(batch, call, width == 0);
            }
        }
    }

    Tally tally() {
        return tally;
    }

    private void takePlaceInBatch() {
        if (leftInBatch == 0) {
            batch++;
            leftInBatch = batchSize;
        }
        if ((batchSize - leftInBatch--) % MOST_CALLS_BETWEEN_SAMPLES == 0) {
            tally.sample(network.view());
        }
    }

    @SuppressWarnings("NullOptional") // The answer comes from a plug-in.
    private int connect(Call call, Optional<Channel> channel) {
        if (channel == null) {
            throw new WrongAnswerException("returned null; to block a call, return Optional.empty()");
        }
        try {
            return channel.isEmpty() ? 0 : network.connect(call, channel.get(), calls.arrival() + calls.holding());
        } catch (InvalidDesignException wrong) {
            String ends = view().fibres().network().nodes().describe(call.source(), call.target());
            throw new WrongAnswerException("gave a wrong answer to call " + arrived + " (" + ends + " at the rate "
                    + TextTable.figure(call.gbps()) + "): " + wrong.getMessage());
        }
    }
}
