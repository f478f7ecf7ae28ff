/** Random calls, and the statistics of those that are blocked. */
@NullMarked
package org.waveplan.search.blocking.calls;

import org.jspecify.annotations.NullMarked;
