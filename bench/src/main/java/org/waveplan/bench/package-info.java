/** Micro-benchmarks on JMH. */
@NullMarked
package org.waveplan.bench;

import org.jspecify.annotations.NullMarked;
