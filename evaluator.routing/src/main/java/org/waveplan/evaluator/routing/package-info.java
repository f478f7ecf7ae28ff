/** Evaluators that route traffic on a logical topology. */
@NullMarked
package org.waveplan.evaluator.routing;

import org.jspecify.annotations.NullMarked;
