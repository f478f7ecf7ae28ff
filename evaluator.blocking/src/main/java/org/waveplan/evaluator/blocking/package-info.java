/** Evaluators of a converter placement's blocking probability. */
@NullMarked
package org.waveplan.evaluator.blocking;

import org.jspecify.annotations.NullMarked;
