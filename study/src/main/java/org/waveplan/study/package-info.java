/** Studies: many runs, each in a result file of its own, gathered into a table. */
@NullMarked
package org.waveplan.study;

import org.jspecify.annotations.NullMarked;
