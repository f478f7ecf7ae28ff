/** Runs a search under supervision: budgets, the best design so far, guards around plug-ins, and hot swap. */
@NullMarked
package org.waveplan.engine.job;

import org.jspecify.annotations.NullMarked;
