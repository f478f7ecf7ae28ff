package org.waveplan.model.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.waveplan.model.BadInputException;
import org.waveplan.model.FibreMap;

/**
 * The single failures that protection must survive. They are numbered: first the cables, then the risk groups, and
 * then the nodes, if nodes can fail. Immutable.
 */
public final class Failures {
    private final FibreMap map;
    private final List<RiskGroup> risks;
    private final boolean nodesFail;
    private final int[][] ofCable;

    Failures(FibreMap map, List<RiskGroup> risks, boolean nodesFail) {
        this.map = map;
        this.risks = List.copyOf(risks);
        this.nodesFail = nodesFail;
        List<List<Integer>> lists = new ArrayList<>();
        IntStream.range(0, map.cableCount()).forEach(cable -> lists.add(new ArrayList<>(List.of(cable))));
        for (int risk = 0; risk < risks.size(); risk++) {
            for (int cable : risks.get(risk).cables()) {
                if (cable < 0 || cable >= map.cableCount()) {
                    throw new BadInputException("the risk group '"
                            + risks.get(risk).name() + "' holds cable " + cable + ", which does not exist");
                }
                lists.get(cable).add(map.cableCount() + risk);
            }
        }
        ofCable = lists.stream()
                .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    public List<RiskGroup> risks() {
        return risks;
    }

    /** Says whether a node other than a demand's ends can fail too. */
    public boolean nodesFail() {
        return nodesFail;
    }

    public int count() {
        return firstNode() + (nodesFail ? map.network().size() : 0);
    }

    /** Returns the failures that cut a route of these fibres, in ascending order. */
    public int[] cutting(int... links) {
        int most = links.length;
        for (int link : links) {
            most += ofCable[map.cable(link)].length;
        }
        int[] found = new int[most];
        int size = 0;
        for (int hop = 0; hop < links.length; hop++) {
            for (int failure : ofCable[map.cable(links[hop])]) {
                found[size++] = failure;
            }
            if (nodesFail && hop > 0) {
                found[size++] = ofNode(map.network().links().get(links[hop]).from());
            }
        }
        Arrays.sort(found, 0, size);
        int distinct = 0;
        for (int place = 0; place < size; place++) {
            if (place == 0 || found[place] != found[place - 1]) {
                found[distinct++] = found[place];
            }
        }
        return Arrays.copyOf(found, distinct);
    }

    /** Returns the number of a node's failure, which exists only if {@link #nodesFail()}. */
    public int ofNode(int node) {
        return firstNode() + node;
    }

    /** Names a failure for a message, as in {@code the cable Boulder - Ithaca}. */
    public String describe(int failure) {
        if (failure >= firstNode()) {
            return "the node " + map.network().nodes().name(failure - firstNode());
        }
        if (failure >= map.cableCount()) {
            return "the risk group " + risks.get(failure - map.cableCount()).name();
        }
        return IntStream.range(0, map.fibreCount())
                .filter(fibre -> map.cable(fibre) == failure)
                .mapToObj(map.network().links()::get)
                .map(link -> "the cable " + map.network().nodes().name(link.from()) + " - "
                        + map.network().nodes().name(link.to()))
                .findFirst()
                .orElse("cable " + failure);
    }

    private int firstNode() {
        return map.cableCount() + risks.size();
    }
}
