package org.waveplan.model;

/** A request for one lightpath between two nodes, given by their indexes. */
public record Demand(int source, int target) {}
