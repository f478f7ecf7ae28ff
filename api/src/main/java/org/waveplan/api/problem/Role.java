package org.waveplan.api.problem;

/**
 * A part that a service of the problem's own kind plays in a run. The service is registered under {@code type}, with
 * the properties {@code waveplan.problem} and {@code waveplan.name}.
 *
 * @param type the service's interface, whose simple name in lower case names the role, as in {@code policy}
 * @param selector the user's choice, as {@code NAME} or {@code NAME@VERSION}
 */
public record Role(Class<?> type, String selector) {}
