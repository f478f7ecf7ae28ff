/** The genetic algorithm of Siregar, Takagi and Zhang, with its two encodings. */
@NullMarked
package org.waveplan.solver.ga.converter.genetic;

import org.jspecify.annotations.NullMarked;
