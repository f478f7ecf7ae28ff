package org.waveplan.solver.tabu.walk;

import java.util.List;
import org.waveplan.model.Link;
import org.waveplan.model.topology.Topology;

/**
 * A step to a neighbouring topology.
 *
 * @param needs the pairs of nodes of which none may be on the tabu list
 * @param forbids the pairs that the move puts on the list, so that it is not undone
 */
record Move(Topology result, List<Link> needs, List<Link> forbids) {}
