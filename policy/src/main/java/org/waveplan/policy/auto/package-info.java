/** The default policy. */
@NullMarked
package org.waveplan.policy.auto;

import org.jspecify.annotations.NullMarked;
