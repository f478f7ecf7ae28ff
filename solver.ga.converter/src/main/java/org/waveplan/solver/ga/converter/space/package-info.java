/** The space of placements, and searches of it that know nothing but the evaluator's scores. */
@NullMarked
package org.waveplan.solver.ga.converter.space;

import org.jspecify.annotations.NullMarked;
