/** Lower bounds on the blocking of any placement of converters, and their certificate. */
@NullMarked
package org.waveplan.search.blocking.bound;

import org.jspecify.annotations.NullMarked;
