/** The {@code backbone} command. */
@NullMarked
package org.waveplan.console.backbone;

import org.jspecify.annotations.NullMarked;
