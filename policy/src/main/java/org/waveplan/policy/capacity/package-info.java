/** What room the calls to come have left, and what a channel would take of it. */
@NullMarked
package org.waveplan.policy.capacity;

import org.jspecify.annotations.NullMarked;
