/** Self-contained HTML reports of results. */
@NullMarked
package org.waveplan.report;

import org.jspecify.annotations.NullMarked;
