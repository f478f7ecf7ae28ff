package org.waveplan.problem.dynamic.simulation;

import java.util.Optional;
import org.waveplan.api.dynamic.Call;
import org.waveplan.api.dynamic.NetworkView;
import org.waveplan.api.dynamic.Policy;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.spectrum.Channel;
import org.waveplan.problem.dynamic.network.LiveNetwork;
import org.waveplan.search.blocking.calls.CallStream;

/** One stream of calls on one network. It can pause between calls, and go on under another policy. */
public final class Replication {
    private final LiveNetwork network;
    private final CallStream calls;
    private final long warmUp;
    private final long end;
    private final CallLog log;
    private final Tally tally;
    private long done;

    /** Prepares to run the warm-up and then the counted calls, in batches of a given size. */
    public Replication(LiveNetwork network, CallStream calls, long warmUp, long counted, long batchSize, CallLog log) {
        this.network = network;
        this.calls = calls;
        this.warmUp = warmUp;
        this.end = warmUp + counted;
        this.log = log;
        tally = new Tally(network.view().fibres().network().size(), batchSize);
    }

    public NetworkView view() {
        return network.view();
    }

    public boolean finished() {
        return done == end;
    }

    /**
     * Offers the next calls to a policy, or all that are left.
     *
     * @throws WrongAnswerException if the policy's answer breaks a rule; the replication cannot go on after any exception
     */
    public void offer(Policy policy, int count) {
        for (long last = Math.min(end, done + count); done < last; done++) {
            calls.advance();
            network.advanceTo(calls.arrival());
            Call call = new Call(calls.source(), calls.target(), calls.gbps());
            Optional<Channel> channel = policy.place(call, network.view());
            int width = connect(call, channel);
            log.add(calls, channel, width);
            if (done >= warmUp) {
                tally.count(call.source(), call.target(), call.gbps(), width == 0);
            }
        }
    }

    Tally tally() {
        return tally;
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
            throw new WrongAnswerException("gave a wrong answer to call " + (done + 1) + " (" + ends + ", "
                    + call.gbps() + " Gb/s): " + wrong.getMessage());
        }
    }
}
