package org.waveplan.study;

import java.util.List;
import java.util.Map;

/**
 * What the installed problems offer to a study.
 *
 * @param commands for each command that poses a problem, the option that takes each of the study's services
 * @param measures the names of the figures that problems offer beside their objectives
 */
public record Catalogue(Map<String, String> commands, List<String> measures) {}
