package org.waveplan.api.format;

/** A connection between two nodes, given by their indexes: one fibre if it is directed, and otherwise one each way. */
public record Edge(int from, int to, boolean directed) {}
