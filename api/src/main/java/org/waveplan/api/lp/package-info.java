/** A service that solves linear and mixed-integer programs, so that no solver or evaluator carries native code. */
@Export
@Version("1.0.0")
@NullMarked
package org.waveplan.api.lp;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
