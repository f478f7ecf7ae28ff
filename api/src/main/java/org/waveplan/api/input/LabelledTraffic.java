package org.waveplan.api.input;

import org.waveplan.model.Traffic;

/** One matrix of several, with what the user knows it by: its file, its sheet, or its time or number in a series. */
public record LabelledTraffic(String label, Traffic traffic) {}
