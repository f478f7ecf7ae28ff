/** The default backbone solver: which sizes, link counts and wavelength counts to attempt, and in what order. */
@NullMarked
package org.waveplan.solver.mplambdas.auto;

import org.jspecify.annotations.NullMarked;
