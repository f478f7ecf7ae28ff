/** The command that starts a vendor's plug-in project. */
@NullMarked
package org.waveplan.kit;

import org.jspecify.annotations.NullMarked;
