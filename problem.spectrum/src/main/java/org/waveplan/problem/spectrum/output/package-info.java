/** A plan as people and other tools get it: summary, report, tables and GNPy requests. */
@NullMarked
package org.waveplan.problem.spectrum.output;

import org.jspecify.annotations.NullMarked;
