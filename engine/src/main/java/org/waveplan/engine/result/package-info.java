/** The result file: what it holds, and how it is written, read and verified. */
@NullMarked
package org.waveplan.engine.result;

import org.jspecify.annotations.NullMarked;
