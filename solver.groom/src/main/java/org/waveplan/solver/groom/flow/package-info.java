/** Lightpaths and the split traffic on them, in the form that searches change quickly. */
@NullMarked
package org.waveplan.solver.groom.flow;

import org.jspecify.annotations.NullMarked;
