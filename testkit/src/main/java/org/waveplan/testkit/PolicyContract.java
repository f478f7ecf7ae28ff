package org.waveplan.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.waveplan.api.Context;
import org.waveplan.api.dynamic.Call;
import org.waveplan.api.dynamic.Policy;
import org.waveplan.model.FibreMap;
import org.waveplan.model.Network;
import org.waveplan.model.spectrum.Channel;
import org.waveplan.model.spectrum.Mode;
import org.waveplan.model.spectrum.Modes;
import org.waveplan.model.topology.TopologyProblem;

/** What every policy for calls that come and go owes its users. A test class implements it, and JUnit runs the checks. */
public interface PolicyContract {
    Policy policy();

    /** The network itself refuses a wrong channel. */
    @Test
    default void givesOnlyValidChannelsEvenWhenTheBandIsFull() {
        assertTrue(decisions(policy(), false).stream().anyMatch(Optional::isPresent), "it blocked every call");
        assertTrue(decisions(policy(), true).stream().anyMatch(Optional::isPresent), "it blocked every duplex call");
    }

    @Test
    default void repeatsItself() {
        Policy service = policy();
        assertEquals(
                decisions(service, false),
                decisions(service, false),
                "the same calls and seed gave other channels; keep state only in what bind returns");
    }

    /** Offers calls of which so many live at once that some are blocked. */
    private static List<Optional<Channel>> decisions(Policy service, boolean duplex) {
        int size = 5;
        int live = 60;
        Network network = Instances.ringWithChords(size, 2, 1);
        double[] km = new double[network.links().size()];
        Arrays.fill(km, 400);
        Modes modes = new Modes(List.of(new Mode("far", 25, 1, 1300), new Mode("near", 50, 1, 500)), 1);
        TestNetwork view = new TestNetwork(FibreMap.paired(network, km), modes, 70, duplex);
        // Any run serves as a context with default parameters.
        Context context = new TestRun<>(new TopologyProblem(Instances.randomTraffic(size, 1), 2));
        Policy policy = service.bind(view, context);
        SplittableRandom random = new SplittableRandom(1);
        List<Call> calls = new ArrayList<>();
        List<Optional<Channel>> decisions = new ArrayList<>();
        while (calls.size() < 3 * live) {
            if (calls.size() >= live) {
                int oldest = calls.size() - live;
                decisions.get(oldest).ifPresent(channel -> view.release(calls.get(oldest), channel));
            }
            int source = random.nextInt(size);
            Call call = new Call(source, (source + random.nextInt(1, size)) % size, random.nextInt(25, 500));
            Optional<Channel> answer = policy.place(call, view);
            answer.ifPresent(channel -> view.connect(call, channel));
            calls.add(call);
            decisions.add(answer);
        }
        return decisions;
    }
}
