/** What every backbone method works on: the routers' homes, the graph of OXCs, and a share of work. */
@NullMarked
package org.waveplan.solver.mplambdas.core;

import org.jspecify.annotations.NullMarked;
