/** The {@code backbone} command. */
@NullMarked
package org.waveplan.problem.backbone;

import org.jspecify.annotations.NullMarked;
