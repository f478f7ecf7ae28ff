package org.waveplan.search.spectrum.plan;

import org.jspecify.annotations.Nullable;

/** One way to carry a demand: its working route, and a disjoint backup route if it is protected. */
public record Routing(SizedRoute working, @Nullable SizedRoute backup) {}
