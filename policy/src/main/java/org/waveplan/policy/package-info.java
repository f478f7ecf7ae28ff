/** Policies that place each call as it arrives. */
@NullMarked
package org.waveplan.policy;

import org.jspecify.annotations.NullMarked;
