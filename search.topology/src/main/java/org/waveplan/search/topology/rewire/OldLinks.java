package org.waveplan.search.topology.rewire;

import java.util.List;
import org.waveplan.model.Link;
import org.waveplan.model.topology.Retuning;
import org.waveplan.model.topology.TopologyProblem;

/**
 * A problem's retuning limit, in the form that a search needs. Every design has the same number of links, so a limit on
 * the old links that it drops is a limit on its new links. Without a limit no link is old and all may be new.
 */
public final class OldLinks {
    private final int size;
    private final int degree;
    private final List<Link> links;
    private final boolean[] old;
    private final int mostNew;

    public OldLinks(TopologyProblem problem) {
        this.size = problem.size();
        this.degree = problem.degree();
        this.links = problem.retuning().map(Retuning::oldLinks).orElse(List.of());
        this.old = new boolean[size * size];
        links.forEach(link -> old[link.from() * size + link.to()] = true);
        int mostDropped = Math.min(
                links.size(), problem.retuning().map(Retuning::maxChanges).orElse(0));
        this.mostNew = size * degree - links.size() + mostDropped;
    }

    public List<Link> links() {
        return links;
    }

    public boolean contains(int from, int to) {
        return old[from * size + to];
    }

    /** Returns how many links of a design may be new. */
    public int mostNew() {
        return mostNew;
    }

    /** Says whether the limit rules out any design. */
    public boolean limiting() {
        return mostNew < size * degree;
    }

    public int countNew(int[] heads) {
        int count = 0;
        for (int node = 0, link = 0; node < size; node++) {
            for (int end = link + degree; link < end; link++) {
                count += contains(node, heads[link]) ? 0 : 1;
            }
        }
        return count;
    }
}
