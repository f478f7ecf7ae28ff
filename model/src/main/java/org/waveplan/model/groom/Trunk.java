package org.waveplan.model.groom;

/** So many parallel lightpaths from one node to another, or between the two where lightpaths are duplex. */
public record Trunk(int from, int to, int count) {}
