package org.waveplan.api.dynamic;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.waveplan.model.FibreMap;
import org.waveplan.model.Traffic;
import org.waveplan.model.spectrum.Channel;
import org.waveplan.model.spectrum.Modes;

/**
 * All that a policy may know: the network, the distribution of calls, and the spectrum in use at this moment. Nothing
 * can be changed through it. Use it only on the thread that calls the policy.
 */
@ProviderType
public interface NetworkView {
    /** The slot that stands for no slot. */
    int NONE = -1;

    FibreMap fibres();

    Modes modes();

    /** Returns the number of slots of each fibre. */
    int slots();

    /** Says whether a channel takes its slots in both directions of each cable. */
    boolean duplex();

    /** Returns each pair's arrivals per unit of time. It is empty if that is unknown, as it may be under a trace. */
    Optional<Traffic> erlangs();

    /** Returns the Gb/s that a call may have, each as likely. It is empty if that is unknown. */
    List<Double> rates();

    /**
     * Returns the first {@code count} routes for a call, which may be an imagined one, or all if there are fewer. They
     * do not depend on the spectrum in use, and are found only once.
     */
    List<FibreRoute> routes(Call call, FibreRoute.Order order, int count);

    /** Returns the slots, guard included, that this many Gb/s take in the narrowest mode that reaches along a route. */
    int width(FibreRoute route, double gbps);

    /** Returns the lowest slot from {@code from} on at which {@code width} slots are free along a route, or {@link #NONE}. */
    int nextFit(FibreRoute route, int width, int from);

    /** Returns the lowest slot from {@code from} on that is in use somewhere along a route, or {@link #slots}. */
    int nextUsed(FibreRoute route, int from);

    /** Returns 64 slots of a fibre: bit {@code b} is set if slot {@code 64 * word + b} exists and is free. */
    long freeSlots(int fibre, int word);

    /** Returns the channel of {@link #width} slots from {@code first} on. A policy may also build its own. */
    Channel channel(FibreRoute route, double gbps, int first);
}
