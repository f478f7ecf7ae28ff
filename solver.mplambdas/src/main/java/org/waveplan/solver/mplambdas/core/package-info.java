/** The graph of OXCs that every backbone method works on. */
@NullMarked
package org.waveplan.solver.mplambdas.core;

import org.jspecify.annotations.NullMarked;
