/** Methods that try every route, for small cases. */
@NullMarked
package org.waveplan.solver.spectrum.exact;

import org.jspecify.annotations.NullMarked;
