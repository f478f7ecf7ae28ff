package org.waveplan.problem.dynamic.simulation;

import java.util.Optional;
import org.waveplan.model.spectrum.Channel;
import org.waveplan.search.blocking.calls.CallStream;

/** Hears of every call of one replication, warm-up included. */
@FunctionalInterface
public interface CallLog {
    CallLog NONE = (call, channel, width) -> {};

    /** Takes the call that the stream stands on, with its channel and that channel's width unless it was blocked. */
    void add(CallStream call, Optional<Channel> channel, int width);
}
