/** Routes and slots of a flex-grid network. */
@NullMarked
package org.waveplan.search.spectrum;

import org.jspecify.annotations.NullMarked;
