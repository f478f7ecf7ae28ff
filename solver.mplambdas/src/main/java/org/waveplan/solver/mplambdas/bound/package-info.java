/** Proofs that a backbone cannot be smaller, and the reasons that users are given. */
@NullMarked
package org.waveplan.solver.mplambdas.bound;

import org.jspecify.annotations.NullMarked;
