/** What a report can show, and the self-contained HTML page that shows it. It knows nothing of networks' problems. */
@NullMarked
package org.waveplan.report.page;

import org.jspecify.annotations.NullMarked;
