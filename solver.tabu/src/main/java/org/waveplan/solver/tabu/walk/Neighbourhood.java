package org.waveplan.solver.tabu.walk;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.waveplan.model.Link;
import org.waveplan.model.topology.Topology;
import org.waveplan.search.topology.BranchExchange;

/** The paper's two kinds of move. */
public enum Neighbourhood {
    /** Two links exchange their heads. A link that was taken away is tabu. */
    BRANCH_EXCHANGE,
    /** Two stations exchange their locations, which keeps the graph's shape. That pair is then tabu. */
    STATION_EXCHANGE;

    /** Returns the possible moves among so many that are drawn at random, or all if there are no more than that. */
    List<Move> sample(Topology current, int draws, SplittableRandom random) {
        int items = this == BRANCH_EXCHANGE ? current.linkCount() : current.size();
        long cells = (long) items * items;
        LongStream drawn = (cells - items) / 2 <= draws ? LongStream.range(0, cells) : random.longs(0, cells);
        return drawn.filter(cell -> cell / items < cell % items)
                .distinct()
                .limit(draws)
                .mapToObj(cell -> move(current, (int) (cell / items), (int) (cell % items)))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Move> move(Topology current, int first, int second) {
        if (this == STATION_EXCHANGE) {
            return Optional.of(exchangeStations(current, first, second))
                    .filter(move -> !move.result().equals(current));
        }
        if (!BranchExchange.isAllowed(current, first, second)) {
            return Optional.empty();
        }
        Link one = new Link(current.tail(first), current.head(first));
        Link other = new Link(current.tail(second), current.head(second));
        return Optional.of(new Move(
                new BranchExchange(first, second).applyTo(current),
                List.of(new Link(one.from(), other.to()), new Link(other.from(), one.to())),
                List.of(one, other)));
    }

    private static Move exchangeStations(Topology current, int first, int second) {
        int degree = current.degree();
        int[] heads = new int[current.linkCount()];
        Arrays.setAll(
                heads,
                link -> swapped(
                        current.head(swapped(link / degree, first, second) * degree + link % degree), first, second));
        List<Link> pair = List.of(new Link(first, second));
        return new Move(Topology.of(degree, heads), pair, pair);
    }

    private static int swapped(int station, int first, int second) {
        return station == first ? second : station == second ? first : station;
    }
}
