package org.waveplan.api.report;

/** A picture or a table, as data. The platform draws it. Not thread-safe. */
public sealed interface Widget permits Bars, Curves, DataTable, Graph, HeatMap {}
