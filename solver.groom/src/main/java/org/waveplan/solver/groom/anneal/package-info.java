/** The search for few lightpaths. */
@NullMarked
package org.waveplan.solver.groom.anneal;

import org.jspecify.annotations.NullMarked;
