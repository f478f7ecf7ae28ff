package org.waveplan.api.format;

/** What a command wants from a file. It settles what a bare list of node pairs means; most formats can ignore it. */
public enum Need {
    /** Whatever the file holds. */
    ANYTHING,
    /** Fibres: a pair of nodes is a fibre each way unless the file says otherwise. */
    NETWORK,
    /** Logical links: a pair of nodes is one link, directed as written. */
    LINKS,
    /** Demands: a pair of nodes without a volume asks for 1. */
    DEMANDS,
    /** The two cross-connects that each router hangs on. */
    HOMES,
    /** A plain table under headings, such as of modes: see {@link Contents#of(Rows)} and {@link Source#columns}. */
    TABLE
}
