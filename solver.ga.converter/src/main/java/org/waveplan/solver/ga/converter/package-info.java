/** Solvers that place wavelength converters. */
@NullMarked
package org.waveplan.solver.ga.converter;

import org.jspecify.annotations.NullMarked;
