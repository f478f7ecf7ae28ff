/** Searches and proofs that rest on the analytic blocking model, and so apply only when it is the measure in force. */
@NullMarked
package org.waveplan.solver.ga.converter.analytic;

import org.jspecify.annotations.NullMarked;
