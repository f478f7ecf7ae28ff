/** What solvers of every problem share: budgets and parallel work. */
@NullMarked
package org.waveplan.search;

import org.jspecify.annotations.NullMarked;
