/** The analytic blocking model as flat arrays, for the evaluator and for solvers that reason about it. */
@NullMarked
package org.waveplan.search.blocking;

import org.jspecify.annotations.NullMarked;
