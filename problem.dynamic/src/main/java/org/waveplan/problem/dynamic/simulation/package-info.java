/** Runs calls through a policy, and counts those that are blocked. */
@NullMarked
package org.waveplan.problem.dynamic.simulation;

import org.jspecify.annotations.NullMarked;
