package org.waveplan.model;

/** Where a site lies: longitude and latitude in degrees, or plain drawing coordinates where a file has no others. */
public record Position(double x, double y) {}
