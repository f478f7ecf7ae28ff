/** The result file: what it holds, and how it is written, read and verified. */
@NullMarked
package org.waveplan.result;

import org.jspecify.annotations.NullMarked;
