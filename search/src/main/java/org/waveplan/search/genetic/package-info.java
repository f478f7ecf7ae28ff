/** What genetic algorithms share: generations that are evaluated in parallel, selection and statistics. */
@NullMarked
package org.waveplan.search.genetic;

import org.jspecify.annotations.NullMarked;
