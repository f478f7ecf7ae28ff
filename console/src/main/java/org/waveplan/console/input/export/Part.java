package org.waveplan.console.input.export;

/** The tables that a CSV file can hold, named as users give them to {@code --part}. */
public enum Part {
    links,
    matrix,
    demands,
    nodes,
    paths
}
