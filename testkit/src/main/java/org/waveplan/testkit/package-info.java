/** Lets unit tests run a solver or an evaluator without a framework. */
@NullMarked
package org.waveplan.testkit;

import org.jspecify.annotations.NullMarked;
