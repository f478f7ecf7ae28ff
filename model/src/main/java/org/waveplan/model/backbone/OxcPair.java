package org.waveplan.model.backbone;

/** Two cross-connects: the ends of a fibre pair, or a router's two homes. */
public record OxcPair(int first, int second) {}
