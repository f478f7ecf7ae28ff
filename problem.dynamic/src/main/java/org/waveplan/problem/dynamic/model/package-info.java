/** What is simulated, and what was measured. */
@NullMarked
package org.waveplan.problem.dynamic.model;

import org.jspecify.annotations.NullMarked;
