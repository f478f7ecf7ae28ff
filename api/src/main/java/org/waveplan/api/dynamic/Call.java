package org.waveplan.api.dynamic;

/**
 * A request for one channel between two nodes, given by their indexes.
 *
 * @param gbps its rate; on the fixed grid, its number of adjacent slots
 */
public record Call(int source, int target, double gbps) {}
