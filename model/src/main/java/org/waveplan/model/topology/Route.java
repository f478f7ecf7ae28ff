package org.waveplan.model.topology;

import org.waveplan.model.NodePath;

/** A share of the traffic between the ends of a path, carried along that path. */
public record Route(NodePath path, double volume) {}
