/** File formats. */
@NullMarked
package org.waveplan.io;

import org.jspecify.annotations.NullMarked;
