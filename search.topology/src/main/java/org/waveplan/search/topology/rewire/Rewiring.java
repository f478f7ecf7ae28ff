package org.waveplan.search.topology.rewire;

import java.util.SplittableRandom;
import org.waveplan.model.topology.TopologyProblem;

/** A current set of links and a random neighbour of it, both as arrays of heads. For one thread. */
public final class Rewiring {
    private final int size;
    private final int degree;
    private final OldLinks oldLinks;
    private final SplittableRandom random;
    private final int[] newLinks;
    private int[] current;
    private int[] proposal;
    private int newCount;
    private int firstTraded;
    private int secondTraded;

    /** Begins from a copy of these heads. */
    public Rewiring(TopologyProblem problem, OldLinks oldLinks, int[] heads, SplittableRandom random) {
        this.size = problem.size();
        this.degree = problem.degree();
        this.oldLinks = oldLinks;
        this.random = random;
        this.newLinks = new int[heads.length];
        this.current = heads.clone();
        this.proposal = heads.clone();
        listNewLinks();
    }

    /** Returns the current heads, which the caller must neither change nor retain. */
    public int[] current() {
        return current;
    }

    /** Returns the proposed heads, which the caller must neither change nor retain. */
    public int[] proposal() {
        return proposal;
    }

    /** Returns the current link whose part a proposed link takes. */
    public int origin(int link) {
        int node = link / degree;
        int shift = (secondTraded - firstTraded) * degree;
        return node == firstTraded ? link + shift : node == secondTraded ? link - shift : link;
    }

    /** Draws a neighbour, and says whether it has no loop, no parallel link and no more changes than are allowed. */
    public boolean propose(Move move) {
        System.arraycopy(current, 0, proposal, 0, current.length);
        firstTraded = 0;
        secondTraded = 0;
        boolean simple = switch (move) {
            case TWO_LINKS -> passHeads(false);
            case THREE_LINKS -> passHeads(true);
            case PLACES -> trade(true, true);
            case SUCCESSORS -> trade(true, false);
            case PREDECESSORS -> trade(false, true);
        };
        return simple && (!oldLinks.limiting() || oldLinks.countNew(proposal) <= oldLinks.mostNew());
    }

    /** Makes the last valid proposal current. */
    public void accept() {
        int[] spare = current;
        current = proposal;
        proposal = spare;
        listNewLinks();
    }

    private void listNewLinks() {
        newCount = 0;
        for (int link = 0; oldLinks.limiting() && link < current.length; link++) {
            if (!oldLinks.contains(link / degree, current[link])) {
                newLinks[newCount++] = link;
            }
        }
    }

    private boolean passHeads(boolean three) {
        // At the limit, a change elsewhere has to be paid for in the same move.
        boolean atLimit = newCount > 0 && newCount + 2 > oldLinks.mostNew();
        if (atLimit && random.nextBoolean() && !restoreOldLink()) {
            return false;
        }
        int first = pickLink();
        int second = pickLink();
        int third = three ? pickLink() : second;
        int head = proposal[first];
        if (head == proposal[second] || (three && (head == proposal[third] || second == third))) {
            return false;
        }
        proposal[first] = proposal[second];
        proposal[second] = proposal[third];
        proposal[third] = head;
        return isSimple(first / degree) && isSimple(second / degree) && isSimple(third / degree);
    }

    private int pickLink() {
        return newCount > 0 && random.nextBoolean()
                ? newLinks[random.nextInt(newCount)]
                : random.nextInt(current.length);
    }

    /** Exchanges the heads of two new links so that one of them becomes an old link again. */
    private boolean restoreOldLink() {
        int first = newLinks[random.nextInt(newCount)];
        for (int tried = 0, offset = random.nextInt(newCount); tried < newCount; tried++) {
            int second = newLinks[(offset + tried) % newCount];
            if (oldLinks.contains(first / degree, current[second])) {
                proposal[first] = current[second];
                proposal[second] = current[first];
                return isSimple(first / degree) && isSimple(second / degree);
            }
        }
        return false;
    }

    private boolean trade(boolean successors, boolean predecessors) {
        int first = random.nextInt(size);
        int second = random.nextInt(size);
        if (successors) {
            firstTraded = first;
            secondTraded = second;
            System.arraycopy(current, first * degree, proposal, second * degree, degree);
            System.arraycopy(current, second * degree, proposal, first * degree, degree);
        }
        for (int link = 0; predecessors && link < proposal.length; link++) {
            int head = proposal[link];
            proposal[link] = head == first ? second : head == second ? first : head;
        }
        return first != second && isSimple(first) && isSimple(second);
    }

    private boolean isSimple(int node) {
        for (int link = node * degree; link < (node + 1) * degree; link++) {
            boolean faulty = proposal[link] == node;
            for (int other = node * degree; other < link; other++) {
                faulty |= proposal[other] == proposal[link];
            }
            if (faulty) {
                return false;
            }
        }
        return true;
    }
}
