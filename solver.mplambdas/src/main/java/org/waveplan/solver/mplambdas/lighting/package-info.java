/** Puts the lightpaths on a wired core. */
@NullMarked
package org.waveplan.solver.mplambdas.lighting;

import org.jspecify.annotations.NullMarked;
