/** What both the planning solvers and the check of their certificates need: routes, priced pairs and the bound. */
@NullMarked
package org.waveplan.search.spectrum.plan;

import org.jspecify.annotations.NullMarked;
