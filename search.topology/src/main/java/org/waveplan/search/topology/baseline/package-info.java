/** What the published methods share: their first design, and scoring that passes over disconnected ones. */
@NullMarked
package org.waveplan.search.topology.baseline;

import org.jspecify.annotations.NullMarked;
